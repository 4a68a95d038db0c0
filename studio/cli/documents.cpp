#include "studio/cli/documents.h"

#include <nlohmann/json.hpp>

#include "studio/app/library.h"

namespace limn::cli {
namespace {

template <typename Document>
Json describe(const Document& document) {
  return {{"name", document.name()},
          {"title", document.title()},
          {"description", document.description()}};
}

}  // namespace

template <typename Document>
Json Documents<Document>::list(const Path& data) {
  app::Workspace workspace(data);
  Json all = Json::array();
  for (const Document& document : app::list<Document>(workspace)) all.push_back(describe(document));
  return all;
}

template <typename Document>
Json Documents<Document>::import_file(const Path& data, const Path& file) {
  app::Workspace workspace(data);
  const auto document = app::read<Document>(workspace.assets, file);
  app::save(workspace, document);
  return describe(document);
}

template <typename Document>
Json Documents<Document>::export_file(const Path& data, const std::string& name, const Path& file) {
  app::Workspace workspace(data);
  app::write(workspace.assets, app::find<Document>(workspace, name), file);
  return {{"file", file.string()}};
}

template struct Documents<v1::Exercise>;
template struct Documents<v1::Preset>;
template struct Documents<v1::Strategy>;

}  // namespace limn::cli
