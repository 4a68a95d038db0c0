#pragma once

#include "shared/therapy/tasks/task.h"

namespace limn::therapy {

template <v1::Task::Kind>
struct OfKind {};

/// What `make_task` was given.
struct Makings {
  const v1::Exercise& exercise;
  const v1::Fit& fit;
  const assets::SceneContent& content;
};

// Each is defined in its kind's file. Limn does not compile while a kind is missing here.
std::unique_ptr<Task> make(OfKind<v1::Task::PLACE>, const Makings& from);
std::unique_ptr<Task> make(OfKind<v1::Task::PRESS>, const Makings& from);
std::unique_ptr<Task> make(OfKind<v1::Task::FIND>, const Makings& from);
std::unique_ptr<Task> make(OfKind<v1::Task::TRACE>, const Makings& from);

}  // namespace limn::therapy
