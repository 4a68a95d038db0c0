#include "runtime/sound/speaker.h"

#include <AL/al.h>
#include <AL/alc.h>
#include <AL/alext.h>

#include "runtime/sound/tones.h"
#include "shared/base/error.h"

namespace limn::runtime {

constexpr int kVoices = 8;

struct Speaker::Parts {
  ~Parts() {
    if (context != nullptr) {
      alDeleteSources(kVoices, voices.data());
      alDeleteBuffers(v1::Sound_ARRAYSIZE, sounds.data());
      alcMakeContextCurrent(nullptr);
      alcDestroyContext(context);
    }
    if (device != nullptr) alcCloseDevice(device);
  }

  ALCdevice* device = alcOpenDevice(nullptr);
  ALCcontext* context = nullptr;
  std::array<ALuint, v1::Sound_ARRAYSIZE> sounds{};
  std::array<ALuint, kVoices> voices{};
  std::size_t played = 0;
};

Speaker::Speaker() : parts_(std::make_unique<Parts>()) {
  // A headset's speakers sit at the ears, so ask for the filters that suit headphones.
  constexpr std::array<ALCint, 3> kWishes{ALC_HRTF_SOFT, ALC_TRUE, 0};
  if (parts_->device != nullptr) parts_->context = alcCreateContext(parts_->device, kWishes.data());
  if (parts_->context == nullptr) {
    fail(
        "there is no audio device, so sessions are silent. Make the headset the computer's sound "
        "output");
  }
  alcMakeContextCurrent(parts_->context);
  alGenSources(kVoices, parts_->voices.data());
  alGenBuffers(v1::Sound_ARRAYSIZE, parts_->sounds.data());
  for (int sound = 1; sound < v1::Sound_ARRAYSIZE; ++sound) {
    const std::vector<std::int16_t> samples = synthesise(static_cast<v1::Sound>(sound));
    alBufferData(parts_->sounds[sound], AL_FORMAT_MONO16, samples.data(),
                 static_cast<ALsizei>(samples.size() * sizeof samples[0]), kSampleRateHz);
  }
}

Speaker::~Speaker() = default;

std::string Speaker::device_name() const {
  return alcGetString(parts_->device, ALC_ALL_DEVICES_SPECIFIER);
}

bool Speaker::is_connected() const {
  ALCint connected = ALC_TRUE;
  alcGetIntegerv(parts_->device, ALC_CONNECTED, 1, &connected);
  return connected == ALC_TRUE;
}

void Speaker::listen_from(const Pose& head) {
  const glm::mat2x3 ahead_and_up(head.orientation * kAhead, head.orientation * kUp);
  alListener3f(AL_POSITION, head.position.x, head.position.y, head.position.z);
  alListenerfv(AL_ORIENTATION, &ahead_and_up[0].x);
}

void Speaker::play(v1::Sound sound, glm::vec3 from) {
  if (sound == v1::SOUND_NONE) return;
  const ALuint voice = parts_->voices[parts_->played++ % parts_->voices.size()];
  alSourceStop(voice);
  alSourcei(voice, AL_BUFFER, static_cast<ALint>(parts_->sounds.at(sound)));
  alSource3f(voice, AL_POSITION, from.x, from.y, from.z);
  alSourcePlay(voice);
}

}  // namespace limn::runtime
