#include "shared/render/overlay/caption_texture.h"

#include <algorithm>

#include "shared/gpu/textures.h"

namespace limn::render {
namespace {

constexpr Extent kPage{1024, 320};
constexpr glm::vec2 kMarginsM{0.1F, 0.05F};

}  // namespace

CaptionTexture::CaptionTexture(const gpu::Device& device)
    : page_(kPage), image_(device, gpu::texture_spec(VK_FORMAT_R8_UNORM, kPage)) {
  for (int slot = 0; slot < gpu::kFramesInFlight; ++slot) {
    staging_.emplace_back(device, kPage.area(), VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
                          gpu::Buffer::Home::kUpload);
  }
}

void CaptionTexture::update(const gpu::Slot& slot, const std::string& text) {
  if (text_ == text) return;
  text_ = text;
  const Extent block = typesetter_.set(text, page_);
  panel_m_ = glm::vec2(block.width, block.height) * (kPageM.x / kPage.width) + kMarginsM;
  std::ranges::copy(page_.pixels, staging_[slot.index].mapped<std::uint8_t>().begin());
  gpu::fill_texture(slot.commands, staging_[slot.index], image_.ref());
}

}  // namespace limn::render
