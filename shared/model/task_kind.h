#pragma once

#include <vector>

#include "limn/v1/exercise.pb.h"
#include "shared/model/parameter.h"

/// What follows from the declarations of Task.Kind in exercise.proto. Nothing here knows a kind by
/// name.
namespace limn::model {

/// Their numbers count from 0.
std::vector<v1::Task::Kind> task_kinds();
/// Empty for a kind that only a newer Limn knows.
const v1::TaskKind& declaration(v1::Task::Kind kind);
const v1::TaskKind& kind_of(const v1::Task& task);

/// Fails unless a valid scene has the objects that a kind needs.
void check_needs(const v1::TaskKind& kind, const v1::Scene& scene);

}  // namespace limn::model
