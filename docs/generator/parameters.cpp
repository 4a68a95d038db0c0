#include <fmt/core.h>

#include "docs/generator/pages.h"
#include "shared/model/preset.h"

namespace limn::manual {
namespace {

std::string range_and_default(model::Field field) {
  const v1::Parameter& declared = model::declaration(field);
  if (!declared.colour().empty()) return fmt::format("`#rrggbb` | `{}`", declared.colour());
  if (declared.max() == declared.min())
    return field->enum_type() == nullptr ? "text | " : "a choice | ";
  const std::string unit =
      declared.unit().empty() || declared.unit() == "°" ? declared.unit() : " " + declared.unit();
  return fmt::format("{} to {}{}{} | {}", declared.min(), declared.max(), unit,
                     declared.whole() ? ", whole" : "", declared.usual());
}

}  // namespace

std::string parameters_page() {
  std::string page = R"(# Parameters

Every effect that a [preset file](formats.md#preset-files) can name, in the order in which they are
applied. Sizes are visual angles; at 20 pixels a degree, 0.05° is one pixel. This page is made from
`preset.proto` by `cmake --build build --target manual`.
)";
  for (model::Field effect : model::declared_fields(*v1::Preset::descriptor())) {
    const v1::Parameter& about = model::declaration(effect);
    page += fmt::format(
        "\n## {}: `{}`\n\n{}\n\n| Field | Range | Default | Meaning |\n|---|---|---|---|\n",
        about.label(), effect->name(), about.help());
    for (model::Field field : model::declared_fields(*effect->message_type())) {
      page += fmt::format("| `{}` | {} | {} |\n", field->name(), range_and_default(field),
                          model::declaration(field).help());
    }
  }
  return page;
}

}  // namespace limn::manual
