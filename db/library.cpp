#include "db/library.h"

#include "db/audit.h"
#include "db/database.h"
#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"
#include "shared/model/document.h"

namespace limn::db {
namespace {

template <typename Document>
constexpr const char* kTable = std::is_same_v<Document, v1::Exercise> ? "exercises"
                               : std::is_same_v<Document, v1::Preset> ? "presets"
                                                                      : "strategies";

}  // namespace

template <typename Document>
void save(Database& database, const Document& document) {
  database.run(fmt::format("REPLACE INTO {} VALUES (?, ?)", kTable<Document>).c_str(),
               document.name(), model::to_json(document));
  audit(database, "library changed", {},
        fmt::format("{}: saved {}", kTable<Document>, document.name()));
}

template <typename Document>
void remove(Database& database, const std::string& name) {
  database.run(fmt::format("DELETE FROM {} WHERE name = ?", kTable<Document>).c_str(), name);
  audit(database, "library changed", {}, fmt::format("{}: deleted {}", kTable<Document>, name));
}

template <typename Document>
std::vector<Document> saved(Database& database) {
  std::vector<Document> documents;
  for (auto row = database.query(
           fmt::format("SELECT document FROM {} ORDER BY name", kTable<Document>).c_str());
       row.executeStep();)
    documents.push_back(model::parse_document<Document>(row.getColumn(0).getString()));
  return documents;
}

template void save(Database&, const v1::Exercise&);
template void save(Database&, const v1::Preset&);
template void save(Database&, const v1::Strategy&);
template void remove<v1::Exercise>(Database&, const std::string&);
template void remove<v1::Preset>(Database&, const std::string&);
template void remove<v1::Strategy>(Database&, const std::string&);
template std::vector<v1::Exercise> saved(Database&);
template std::vector<v1::Preset> saved(Database&);
template std::vector<v1::Strategy> saved(Database&);

std::string setting(Database& database, const std::string& name) {
  auto row = database.query("SELECT value FROM settings WHERE name = ?", name);
  return row.executeStep() ? row.getColumn(0).getString() : "";
}

void set_setting(Database& database, const std::string& name, const std::string& value) {
  database.run("REPLACE INTO settings VALUES (?, ?)", name, value);
}

}  // namespace limn::db
