find_package(SQLite3 REQUIRED)
find_library(SQLITECPP SQLiteCpp REQUIRED)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
limn_library(db
  SOURCES ${sources}
  PUBLIC limn_assets ${SQLITECPP} SQLite::SQLite3
  PRIVATE PkgConfig::ZSTD)
limn_embed_folder(limn_db migrations)
limn_optimise(1 limn_db)
