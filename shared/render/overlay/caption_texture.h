#pragma once

#include <optional>

#include <glm/vec2.hpp>

#include "shared/assets/typesetter.h"
#include "shared/gpu/frame_ring.h"
#include "shared/gpu/resources.h"

namespace limn::render {

/// A caption's letters on the device, set again whenever its text changes.
class CaptionTexture {
 public:
  /// The whole texture's size. At 1.2 m, its largest letters are 3 degrees high.
  static constexpr glm::vec2 kPageM{1.12F, 0.35F};

  explicit CaptionTexture(const gpu::Device& device);

  /// Outside any pass.
  void update(const gpu::Slot& slot, const std::string& text);

  VkImageView view() const { return image_.ref().view; }
  /// The size of a panel with a margin around the text.
  glm::vec2 panel_m() const { return panel_m_; }

 private:
  assets::Typesetter typesetter_;
  assets::Grid<std::uint8_t> page_;
  gpu::Image image_;
  std::vector<gpu::Buffer> staging_;
  std::optional<std::string> text_;
  glm::vec2 panel_m_{0};
};

}  // namespace limn::render
