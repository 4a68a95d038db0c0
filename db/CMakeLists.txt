find_package(SQLite3 REQUIRED)
find_library(SQLITECPP SQLiteCpp REQUIRED)

limn_library(db
  SOURCES audit.cpp database.cpp fits.cpp library.cpp plans.cpp patients.cpp sessions.cpp stations.cpp
  PUBLIC limn_model ${SQLITECPP} SQLite::SQLite3)
limn_embed_folder(limn_db migrations)
