#include "runtime/sound/speaker.h"

#include <cstring>
#include <thread>

#include "shared/base/units.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

/// OpenAL Soft mixes into a file in place of a device.
TEST(Speaker, ASoundIsLouderInTheEarThatFacesIt) {
  const Scratch scratch;
  const Path file = scratch / "heard.wav";
  setenv("ALSOFT_DRIVERS", "wave", 1);
  setenv("ALSOFT_CONF",
         scratch.write("conf", "channels=stereo\nsample-type=int16\n[wave]\nfile=" + file.string())
             .c_str(),
         1);

  const auto left_over_right = [&](const Pose& head, glm::vec3 source) {
    runtime::Speaker speaker;
    speaker.listen_from(head);
    speaker.play(v1::SOUND_CHIME, source);
    constexpr std::size_t kHeader = 68;
    const std::size_t enough = std::filesystem::file_size(file) + 60'000;
    while (std::filesystem::file_size(file) < enough) std::this_thread::sleep_for(Seconds(0.01));
    const std::string bytes = contents(file);
    std::array<double, 2> energy{};
    for (std::size_t at = kHeader; at + 2 <= enough; at += 2) {
      std::int16_t sample = 0;
      std::memcpy(&sample, &bytes[at], 2);
      energy[(at - kHeader) / 2 % 2] += sample * sample;
    }
    return energy[0] / energy[1];
  };
  EXPECT_GT(left_over_right({}, -kRight), 2);
  EXPECT_LT(left_over_right({}, kRight), 0.5);
  EXPECT_LT(left_over_right({{}, glm::angleAxis(glm::radians(90.0F), kUp)}, kAhead), 0.5);
}

}  // namespace
}  // namespace limn::test
