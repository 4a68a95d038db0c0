limn_library(trust SOURCES certificate.cpp keyring.cpp pairing_code.cpp PUBLIC limn_base PRIVATE OpenSSL::SSL)
