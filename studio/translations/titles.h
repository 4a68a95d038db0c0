#pragma once

#include <QString>
#include <string>

namespace limn::v1 {
class Exercise;
class Preset;
class Strategy;
}  // namespace limn::v1

/// What exercises, looks and styles are called on screen. Only the words that came with Limn are
/// translated: a clinic's own look may well be called "Paper", or "Gift".
namespace limn::translations {

QString title(const v1::Exercise& exercise);
QString title(const v1::Preset& preset);
QString title(const v1::Strategy& strategy);

QString description(const v1::Exercise& exercise);
QString description(const v1::Preset& preset);
QString description(const v1::Strategy& strategy);

/// For a record, which keeps only a name and a title.
QString exercise_title(const std::string& name, const std::string& title);
QString look_title(const std::string& name, const std::string& title);

/// An object's name, such as "Star 3".
QString object_title(const std::string& name);

}  // namespace limn::translations
