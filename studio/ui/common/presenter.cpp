// The only file that uses Qt's private interface, to which QRhi belongs until Qt 6.6.
#include "studio/ui/common/presenter.h"

#include <QGuiApplication>
#include <QWindow>
#include <map>
#include <mutex>

#include <glm/vec4.hpp>
#include <private/qrhivulkan_p.h>

#include "shared/base/embedded.h"
#include "shared/base/os.h"
#include "shared/render/stills/still.h"

namespace limn::embedded {
Files shaders();
}

namespace limn::ui {
namespace {

constexpr std::array kSurfaceExtensions{"VK_KHR_surface", "VK_KHR_xcb_surface"};
constexpr std::array kSwapchainExtensions{"VK_KHR_swapchain"};

template <typename Info, typename Create>
auto create_with(std::span<const char* const> more, Info info, const Create& create) {
  std::vector<const char*> names(info.ppEnabledExtensionNames,
                                 info.ppEnabledExtensionNames + info.enabledExtensionCount);
  names.insert(names.end(), more.begin(), more.end());
  info.enabledExtensionCount = static_cast<std::uint32_t>(names.size());
  info.ppEnabledExtensionNames = names.data();
  return create(info);
}

gpu::DeviceSource best_device_for_windows() {
  const gpu::DeviceSource best = gpu::best_device();
  return {[=](const VkInstanceCreateInfo& info) {
            return create_with(kSurfaceExtensions, info, best.create_instance);
          },
          best.choose_device,
          [=](VkPhysicalDevice physical, const VkDeviceCreateInfo& info) {
            return create_with(kSwapchainExtensions, info,
                               std::bind_front(best.create_device, physical));
          }};
}

void require(bool succeeded, std::string_view what) {
  // Only the log ever has this, so it is not one of the messages that are translated.
  if (!succeeded) throw Error(fmt::format("QRhi could not {}", what));
}

void require(QRhi::FrameOpResult result, std::string_view what) {
  if (result == QRhi::FrameOpDeviceLost) gpu::check(VK_ERROR_DEVICE_LOST, what);
  require(result != QRhi::FrameOpError, what);
}

QShader shader_called(std::string_view name, QShader::Stage stage) {
  const std::string_view code =
      std::ranges::find(embedded::shaders(), name, &embedded::File::name)->bytes;
  QShader shader;
  shader.setStage(stage);
  shader.setShader({QShader::SpirvShader, 100},
                   {QByteArray(code.data(), std::ssize(code)), "main"});
  return shader;
}

}  // namespace

/// QRhi is given only the renderer's images, and allocates no memory. It must stay so: Qt 6.4
/// allocates through the instance of whichever QRhi was made last, and the studio has two.
class Presenter::Rhi {
 public:
  Rhi() {
    instance.setVkInstance(device.instance());
    instance.setExtensions({kSurfaceExtensions.begin(), kSurfaceExtensions.end()});
    QRhiVulkanInitParams params;
    params.inst = &instance;
    QRhiVulkanNativeHandles handles;
    handles.physDev = device.physical();
    handles.dev = device.handle();
    handles.gfxQueueFamilyIdx = static_cast<int>(device.queue_family());

    static std::mutex one_at_a_time;
    const std::scoped_lock lock(one_at_a_time);
    require(instance.create(), "adopt the instance");
    rhi_.reset(QRhi::create(QRhi::Vulkan, &params, {}, &handles));
    require(rhi_ != nullptr, "adopt the device");
    sampler_.reset(rhi_->newSampler(QRhiSampler::Nearest, QRhiSampler::Nearest, QRhiSampler::None,
                                    QRhiSampler::ClampToEdge, QRhiSampler::ClampToEdge));
    require(sampler_->create(), "make a sampler");
  }

  void present(QWindow& window, std::span<const Sheet> sheets) {
    std::vector<Input> inputs;
    for (const Sheet& sheet : sheets) inputs.push_back(input_for(*sheet.still));
    QRhiSwapChain& swapchain = begin_frame(window);
    const QSize size = swapchain.currentPixelSize();
    QRhiCommandBuffer& commands = *swapchain.currentFrameCommandBuffer();
    commands.beginPass(swapchain.currentFrameRenderTarget(), Qt::black, {1, 0});
    commands.setGraphicsPipeline(pipeline_.get());
    commands.setScissor({0, 0, size.width(), size.height()});
    for (std::size_t i = 0; i < sheets.size(); ++i) {
      // QRhi counts from the bottom.
      const QRectF& place = sheets[i].place;
      const glm::vec4 box(place.x() * size.width(), (1 - place.bottom()) * size.height(),
                          place.width() * size.width(), place.height() * size.height());
      commands.setViewport({box.x, box.y, box.z, box.w});
      commands.setShaderResources(inputs[i].bindings.get());
      commands.draw(3);
    }
    commands.endPass();
    const QRhi::FrameOpResult ended = rhi_->endFrame(&swapchain);
    // So the stills are free again, and nothing needs to track them.
    require(rhi_->finish(), "finish a frame");
    require(ended, "present a frame");
  }

  void forget(QWindow& window) { swapchains_.erase(&window); }

  gpu::Device device{best_device_for_windows()};
  QVulkanInstance instance;

 private:
  struct Input {
    std::unique_ptr<QRhiTexture> texture;
    std::unique_ptr<QRhiShaderResourceBindings> bindings;
  };

  /// Without a texture, they are only a layout.
  std::unique_ptr<QRhiShaderResourceBindings> bindings_for(QRhiTexture* texture) {
    std::unique_ptr<QRhiShaderResourceBindings> bindings(rhi_->newShaderResourceBindings());
    bindings->setBindings({QRhiShaderResourceBinding::sampledTexture(
        0, QRhiShaderResourceBinding::FragmentStage, texture, sampler_.get())});
    require(bindings->create(), "bind a picture");
    return bindings;
  }

  Input input_for(const render::Still& still) {
    static_assert(render::Still::kFormat == VK_FORMAT_R8G8B8A8_UNORM);
    Input input;
    input.texture.reset(
        rhi_->newTexture(QRhiTexture::RGBA8, {still.size().width, still.size().height}));
    require(input.texture->createFrom({reinterpret_cast<quint64>(still.colour().image),
                                       VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL}),
            "adopt a picture");
    input.bindings = bindings_for(input.texture.get());
    return input;
  }

  void make_pipeline(QRhiSwapChain& first) {
    pass_.reset(first.newCompatibleRenderPassDescriptor());
    require(pass_ != nullptr, "draw in a window");
    layout_ = bindings_for(nullptr);
    QRhiGraphicsPipeline::TargetBlend over;
    over.enable = true;
    pipeline_.reset(rhi_->newGraphicsPipeline());
    pipeline_->setShaderStages(
        {{QRhiShaderStage::Vertex, shader_called("still.vert", QShader::VertexStage)},
         {QRhiShaderStage::Fragment, shader_called("still.frag", QShader::FragmentStage)}});
    // Or QRhi would cut each viewport down to whole pixels.
    pipeline_->setFlags(QRhiGraphicsPipeline::UsesScissor);
    pipeline_->setTargetBlends({over});
    pipeline_->setShaderResourceBindings(layout_.get());
    pipeline_->setRenderPassDescriptor(pass_.get());
    require(pipeline_->create(), "make its pipeline");
  }

  QRhiSwapChain& begin_frame(QWindow& window) {
    std::unique_ptr<QRhiSwapChain>& swapchain = swapchains_[&window];
    if (!swapchain) {
      swapchain.reset(rhi_->newSwapChain());
      swapchain->setWindow(&window);
      // The thread has drawing to do, and cannot wait for the screen.
      swapchain->setFlags(QRhiSwapChain::NoVSync);
      if (!pipeline_) make_pipeline(*swapchain);
      swapchain->setRenderPassDescriptor(pass_.get());
    }
    const QSize size = swapchain->surfacePixelSize();
    require(!size.isEmpty(), "find the window");
    if (swapchain->currentPixelSize() != size)
      require(swapchain->createOrResize(), "make a swapchain");
    QRhi::FrameOpResult begun = rhi_->beginFrame(swapchain.get());
    if (begun == QRhi::FrameOpSwapChainOutOfDate && swapchain->createOrResize())
      begun = rhi_->beginFrame(swapchain.get());
    require(begun, "begin a frame");
    require(begun == QRhi::FrameOpSuccess, "renew a swapchain");
    return *swapchain;
  }

  std::unique_ptr<QRhi> rhi_;
  std::unique_ptr<QRhiSampler> sampler_;
  std::unique_ptr<QRhiRenderPassDescriptor> pass_;
  std::unique_ptr<QRhiShaderResourceBindings> layout_;
  std::unique_ptr<QRhiGraphicsPipeline> pipeline_;
  std::map<QWindow*, std::unique_ptr<QRhiSwapChain>> swapchains_;
};

// On Wayland, Qt destroys a window's surface as it is hidden, for which the GUI thread would have
// to wait until the swapchain is gone.
bool Presenter::suits_display() {
  return QGuiApplication::platformName() == "xcb" && !os::environment("LIMN_READ_BACK");
}

Presenter::Presenter() : rhi_(std::make_unique<Rhi>()) {}

Presenter::~Presenter() = default;

const gpu::Device& Presenter::device() const { return rhi_->device; }

void Presenter::prepare(QWindow& window) const {
  window.setSurfaceType(QSurface::VulkanSurface);
  window.setVulkanInstance(&rhi_->instance);
}

void Presenter::present(QWindow& window, std::span<const Sheet> sheets) {
  rhi_->present(window, sheets);
}

void Presenter::forget(QWindow& window) { rhi_->forget(window); }

}  // namespace limn::ui
