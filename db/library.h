#pragma once

#include <string>
#include <vector>

namespace limn::db {

class Database;

/// The clinic's own documents. Each of these is for v1::Exercise, v1::Preset and v1::Strategy.

/// Replaces any of the same name.
template <typename Document>
void save(Database& database, const Document& document);
template <typename Document>
void remove(Database& database, const std::string& name);
/// In order of name.
template <typename Document>
std::vector<Document> saved(Database& database);

/// Empty if it was never set.
std::string setting(Database& database, const std::string& name);
void set_setting(Database& database, const std::string& name, const std::string& value);

}  // namespace limn::db
