find_path(KISSFFT kissfft/kissfft.hh REQUIRED)

limn_library(measures SOURCES analysis.cpp catalogue.cpp kinematics.cpp smoothness.cpp PUBLIC limn_model)
