#include "shared/content/exercises.h"

#include "shared/model/document.h"

namespace limn::embedded {
Files exercises();
}

namespace limn::content {

const std::vector<v1::Exercise>& built_in_exercises() {
  static const auto exercises = model::parse_documents<v1::Exercise>(embedded::exercises());
  return exercises;
}

}  // namespace limn::content
