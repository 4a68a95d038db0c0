#pragma once

#include <QLocale>
#include <vector>

#include "shared/assets/catalogue.h"

namespace limn::translations {

/// The catalogue, with the names and categories that its own package has for that language.
std::vector<assets::CatalogueEntry> furniture_catalogue(const QLocale& locale);

}  // namespace limn::translations
