limn_library(roster
  SOURCES csv.cpp date_spelling.cpp dates.cpp encoding.cpp headers.cpp patients.cpp table.cpp words.cpp
  PUBLIC limn_db)
