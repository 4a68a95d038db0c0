#include "shared/gpu/frame_graph.h"

#include <rapidcheck.h>

#include "tests/support/support.h"

namespace limn::test {
namespace {

using gpu::FrameGraph;
using gpu::ImageId;
using gpu::Rect;

TEST(FrameGraph, APassRunsOnlyWhereSomethingNeedsIt) {
  FrameGraph graph;
  const ImageId flow = graph.add_image({});
  const ImageId lines = graph.add_image({});
  const ImageId smooth = graph.add_image({});
  graph.add_pass({"flow", {}, {flow}});
  graph.add_pass({"lines", {flow}, {lines}, true});
  graph.add_pass({"smooth", {flow}, {smooth}, true});
  graph.add_pass({"compose", {lines, smooth}, {}, true});
  const auto scheduled = [&](std::vector<Rect> regions) {
    graph.schedule(regions);
    return regions;
  };

  const Rect all{0, 0, 100, 100};
  const Rect left{0, 10, 20, 30};
  const Rect right{60, 20, 80, 50};
  EXPECT_EQ(scheduled({{}, {}, {}, all}), (std::vector<Rect>{{}, {}, {}, all}));
  EXPECT_EQ(scheduled({{}, left, {}, all}), (std::vector<Rect>{left, left, {}, all}));
  EXPECT_EQ(scheduled({{}, left, right, all}).front(), (Rect{0, 10, 80, 50}));
}

TEST(FrameGraph, RefusesToReadWhatNothingWrote) {
  FrameGraph graph;
  EXPECT_THAT(error_of([&] {
                graph.add_pass({"early", {graph.add_image({})}, {}});
              }),
              HasSubstr("early"));
}

TEST(FrameGraph, AChainOfAnyLengthNeedsTwoImagesOfMemory) {
  FrameGraph graph;
  std::vector<ImageId> last;
  for (int i = 0; i < 10; ++i) {
    const std::vector next{graph.add_image({})};
    graph.add_pass({"step", std::exchange(last, next), next});
  }
  const std::vector needs(10, VkMemoryRequirements{1000, 8});
  EXPECT_EQ(graph.plan_memory(needs).size, 2000);
  graph.keep(ImageId{0});
  EXPECT_EQ(graph.plan_memory(needs).size, 3000);
}

TEST(FrameGraph, NoImageIsOverwrittenBeforeItsLastReader) {
  EXPECT_TRUE(rc::check([] {
    FrameGraph graph;
    std::vector<VkMemoryRequirements> needs;
    for (int i = 0; i < 20; ++i) {
      std::vector<ImageId> reads;
      for (int count = std::min(i, 2); count > 0; --count)
        reads.push_back(static_cast<ImageId>(*rc::gen::inRange(0, i)));
      graph.add_pass({"step", reads, {graph.add_image({})}});
      needs.push_back(
          {*rc::gen::inRange<std::size_t>(1, 50), *rc::gen::element<std::size_t>(1, 4, 16)});
    }
    const FrameGraph::MemoryPlan plan = graph.plan_memory(needs);

    // Play the frame on a block in which each byte remembers who wrote it.
    std::vector<std::size_t> block(plan.size);
    const auto bytes = [&](std::size_t image) {
      return std::span(block).subspan(plan.offsets[image], needs[image].size);
    };
    for (std::size_t pass = 0; pass < needs.size(); ++pass) {
      RC_ASSERT(plan.offsets[pass] % needs[pass].alignment == 0U);
      std::ranges::fill(bytes(pass), pass);
      for (const ImageId read : graph.passes()[pass].reads) {
        RC_ASSERT(std::ranges::count(bytes(number(read)), number(read)) ==
                  std::ssize(bytes(number(read))));
      }
    }
  }));
}

}  // namespace
}  // namespace limn::test
