#pragma once

#include <QWidget>

#include "limn/v1/preset.pb.h"
#include "studio/ui/common/form.h"

namespace limn::ui {

/// Every effect of a preset: a tick, and then a slider or two, or all of its parameters. It is
/// built from the declarations in preset.proto, and knows no effect by name.
class EffectPanel : public QWidget {
  Q_OBJECT

 public:
  struct Source {
    std::function<const v1::Preset&()> preset;
    Subject::Writer write;
    std::function<Form::Options()> objects;
    /// Asks for a picture, and calls back with its hash once it is in the store.
    std::function<void(const std::function<void(std::string)>&)> choose_picture;
  };

  explicit EffectPanel(Source source);

  void refresh();

 Q_SIGNALS:
  void explained(const QString& help);

 private:
  using Field = const google::protobuf::FieldDescriptor*;

  void add_effect(Field effect);
  void add_parameter(const Subject& effect, Field field, const QString& name);
  void switch_effect(Field effect, bool on);
  bool is_on(Field effect) const;

  Source source_;
  bool is_advanced_ = false;
  Form* form_;
};

}  // namespace limn::ui
