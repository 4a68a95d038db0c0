#include "runtime/headset/hindrance.h"

namespace limn::runtime {
namespace {

std::string_view words_for(Hindrance::Cause cause) {
  switch (cause) {
    case Hindrance::THERAPIST: return "You have paused the exercise.";
    case Hindrance::UNWELL: return "The patient feels unwell. Help them to take the headset off.";
    case Hindrance::NO_RUNTIME:
      return "The headset's software is not running. Start it (SteamVR, WiVRn or Monado) on the VR "
             "computer.";
    case Hindrance::NO_HEADSET: return "No headset is connected. Plug it in and switch it on.";
    case Hindrance::HEADSET_OFF: return "The headset is not being worn, or is asleep.";
    case Hindrance::FOCUS_LOST: return "The headset's own menu is open. Close it to go on.";
    case Hindrance::HEAD_NOT_TRACKED:
      return "The headset cannot tell where it is. Check that the room is lit and that nothing "
             "covers it.";
    case Hindrance::CONNECTION_LOST:
      return "The connection to the headset was lost. Limn is connecting again.";
    case Hindrance::GRAPHICS_LOST:
      return "The graphics card stopped responding. Limn is starting it again.";
    case Hindrance::CLOSED:
      return "Limn was closed from the headset's menu. Resume, or start a session, to open it "
             "again.";
    case Hindrance::UNATTENDED:
      return "The VR computer lost touch with this one. Resume when you are ready.";
    case Hindrance::STALLED:
      return "The headset's software has stopped answering. If this lasts, take the headset off "
             "the patient and restart the VR computer.";
    default: return "The headset could not be used. Limn is trying again.";
  }
}

}  // namespace

Hindrance hindrance(Hindrance::Cause cause, const std::string& detail) {
  Hindrance made;
  made.set_cause(cause);
  made.set_message(std::string(words_for(cause)) +
                   (detail.empty() ? "" : " The cause: " + detail + "."));
  return made;
}

}  // namespace limn::runtime
