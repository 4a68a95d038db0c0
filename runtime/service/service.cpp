#include "runtime/service/service.h"

#include "runtime/service/delivery.h"
#include "runtime/service/refusal.h"
#include "shared/base/layout.h"
#include "shared/base/version.h"
#include "shared/model/fit.h"
#include "shared/model/phrases.h"
#include "shared/model/session.h"
#include "shared/scan/octree.h"

namespace limn::runtime {
namespace {

using grpc::Status;
using grpc::StatusCode;

constexpr Seconds kPollTime{0.1};
constexpr Seconds kDiskPatience{10};
/// Views are spaced out so that they take at most 8 Mbit/s, however much is in them.
constexpr std::chrono::microseconds kViewTimePerByte{1};

Status status_of(const std::function<void()>& work) {
  try {
    work();
    return Status::OK;
  } catch (const Refusal& refusal) {
    return {refusal.code, refusal.what()};
  } catch (const Error& error) {
    return {StatusCode::INVALID_ARGUMENT, error.what()};
  } catch (const std::exception& error) {
    return {StatusCode::INTERNAL, error.what()};
  }
}

Refusal busy() {
  return {StatusCode::FAILED_PRECONDITION, "the station is already running a session"};
}

/// Its points are read only as they come into view, which would be too late to refuse the session.
void check_scan_is_whole(const v1::Scene& scene, const assets::Store& store) {
  if (!scene.has_scan()) return;
  concerning("the scan", [&] { return scan::Octree(store, ContentHash(scene.scan().asset())); });
}

}  // namespace

Service::Service(const Path& folder, Gate& gate, Conductor& conductor, const MirrorFeed& feed)
    : journals_(layout::journals(folder)),
      assets_(layout::assets(folder)),
      gate_(gate),
      conductor_(conductor),
      feed_(feed) {}

Status Service::Pair(Context* /*context*/, const v1::PairRequest* request, v1::PairReply* reply) {
  return status_of([&] { reply->set_token(gate_.pair(request->secret(), request->studio())); });
}

Status Service::Describe(Context* context, const v1::DescribeRequest* /*request*/,
                         v1::StationInfo* info) {
  return answer(context, [&](const Caller& caller) {
    const Equipment now = conductor_.equipment();
    info->set_software_version(software_version());
    info->set_headset(now.headset.name);
    info->set_simulated(now.headset.simulated);
    info->set_graphics_device(now.graphics_device);
    info->set_refresh_hz(now.headset.refresh_hz);
    info->set_hand_tracking(now.headset.hand_tracking);
    info->set_passthrough(now.headset.passthrough);
    info->set_can_hold_plain_view(true);
    info->set_eye_gaze(now.headset.eye_gaze);
    if (now.tracked) *info->mutable_tracked() = *now.tracked;
    if (now.hindrance) *info->mutable_hindrance() = *now.hindrance;
    if (now.sound_problem) info->add_warnings(*now.sound_problem);
    if (const auto session = running()) {
      // The key is all that is needed to read a journal, so another studio is given noughts.
      info->set_session(session->owner == caller ? session->key.text()
                                                 : std::string(session->key.text().size(), '0'));
      info->set_frame(conductor_.frame_number());
      if (conductor_.is_unattended()) *info->mutable_hindrance() = hindrance(Hindrance::UNATTENDED);
    }
  });
}

Status Service::FindMissingAssets(Context* context, const v1::AssetList* wanted,
                                  v1::AssetList* missing) {
  return answer(context, [&](const Caller& /*caller*/) {
    if (wanted->hashes_size() > model::kMostNamedAtOnce)
      fail("ask about at most {} assets at once", model::kMostNamedAtOnce);
    for (const std::string& hash : wanted->hashes()) {
      if (!assets_.contains(ContentHash(hash))) missing->add_hashes(hash);
    }
  });
}

Status Service::UploadAsset(Context* context, grpc::ServerReader<v1::AssetChunk>* chunks,
                            v1::UploadReply* /*reply*/) {
  return answer(context, [&](const Caller& /*caller*/) {
    std::string hash;
    std::string bytes;
    for (v1::AssetChunk chunk; chunks->Read(&chunk);) {
      if (hash.empty()) hash = chunk.hash();
      bytes += chunk.data();
      if (bytes.size() > assets::kMaxModelBytes)
        fail("an asset is limited to {} MiB", assets::kMaxModelBytes / kMebibyte);
    }
    assets_.put_as(ContentHash(hash), bytes);
  });
}

Status Service::Prepare(Context* context, const v1::Preparation* preparation,
                        v1::PrepareReply* /*reply*/) {
  return answer(context, [&](const Caller& /*caller*/) {
    model::validate(preparation->fit());
    concerning("phrases", [&] { model::validate(preparation->phrases()); });
    if (!conductor_.prepare(*preparation)) throw busy();
  });
}

Status Service::StartSession(Context* context, const v1::Session* session,
                             v1::Acknowledgement* reply) {
  return answer(context, [&](const Caller& caller) {
    const std::scoped_lock one_at_a_time(starting_);
    const auto earlier = running();
    if (earlier && !conductor_.is_unattended()) throw busy();
    const SessionKey key(session->key());
    model::validate(*session);
    check_scan_is_whole(session->exercise().scene(), assets_);
    assets::SceneContent content = assets::load_scene(session->exercise().scene(), assets_);
    content.pictures = assets::load_pictures(model::pictures_of(*session), assets_);
    if (earlier)
      end(*earlier,
          {ending(v1::SessionEnded::INTERRUPTED,
                  "its studio had gone, and another session was started")},
          *reply);

    const auto started = std::make_shared<Running>(
        Running{key, caller, model::pictures_of(*session), scan::assets_of(*session, assets_),
                std::make_shared<JournalWriter>(journals_ / key.text())});
    try {
      begin(*started,
            {std::make_unique<LiveSession>(*session, std::move(content), started->journal)},
            *reply);
    } catch (const Error&) {
      // The studio forgets a session that was refused, so it would never confirm this.
      std::filesystem::remove(journals_ / key.text());
      throw;
    }
    const std::scoped_lock lock(mutex_);
    latest_ = started;
  });
}

Status Service::SwitchStrategy(Context* context, const v1::SwitchRequest* request,
                               v1::Acknowledgement* reply) {
  return answer(context, [&](const Caller& caller) {
    const auto session = must_control(caller, request->session());
    model::validate(request->strategy());
    if (!std::ranges::includes(session->pictures, model::pictures_of(request->strategy())))
      fail("picture.image: a session can tile only the pictures that it started with");
    command(*session, request->strategy(), *reply);
  });
}

Status Service::ControlSession(Context* context, const v1::ControlRequest* request,
                               v1::Acknowledgement* reply) {
  return answer(context, [&](const Caller& caller) {
    const auto session = must_control(caller, request->session());
    model::validate(request->control());
    command(*session, request->control(), *reply);
  });
}

Status Service::StopSession(Context* context, const v1::StopRequest* request,
                            v1::Acknowledgement* reply) {
  return answer(context, [&](const Caller& caller) {
    constexpr std::size_t kLongestFailure = 4096;
    const std::string& failure = request->failure();
    if (failure.size() > kLongestFailure) fail("a failure is limited to {} bytes", kLongestFailure);
    end(*must_control(caller, request->session()),
        {ending(failure.empty() ? v1::SessionEnded::STOPPED : v1::SessionEnded::INTERRUPTED,
                failure)},
        *reply);
  });
}

Status Service::Attend(Context* context, const v1::AttendRequest* request,
                       v1::AttendReply* /*reply*/) {
  return answer(context, [&](const Caller& caller) {
    must_control(caller, request->session());
    conductor_.attend();
  });
}

Status Service::ReadJournal(Context* context, const v1::JournalRequest* request,
                            grpc::ServerWriter<v1::RecordBatch>* stream) {
  return answer(context, [&](const Caller& caller) {
    const Path file = journals_ / SessionKey(request->session()).text();
    if (!std::filesystem::exists(file))
      throw Refusal(StatusCode::NOT_FOUND, "the station has no journal of that session");
    const auto session = latest();
    const JournalWriter* writer =
        session && session->key.text() == request->session() ? session->journal.get() : nullptr;
    // Describe hides it from any other caller, who would take what there is so far for all of it.
    if (writer == nullptr || session->owner != caller) check_is_finished(file);
    Delivery delivery(file, writer, *request);
    // A stream can outlast its studio's pairing.
    for (; delivery.has_more(); gate_.check_again(*context)) {
      if (context->IsCancelled()) return;
      const v1::RecordBatch batch = delivery.next();
      if (!batch.records().empty() && !stream->Write(batch)) return;
    }
    delivery.finish();
  });
}

Status Service::ConfirmJournal(Context* context, const v1::JournalReceipt* receipt,
                               v1::ConfirmReply* /*reply*/) {
  return answer(context, [&](const Caller& /*caller*/) {
    remove_delivered(journals_ / SessionKey(receipt->session()).text(), receipt->last_sequence());
  });
}

Status Service::Erase(Context* context, const v1::Erasure* erasure, v1::EraseReply* reply) {
  return answer(context, [&](const Caller& caller) {
    if (erasure->sessions_size() + erasure->assets_size() > model::kMostNamedAtOnce)
      fail("erase at most {} things at once", model::kMostNamedAtOnce);
    const std::scoped_lock no_start(starting_);
    const auto remove_unless = [&](bool is_in_use, const Path& file) {
      std::error_code error;
      if (!is_in_use) std::filesystem::remove(file, error);
      if (is_in_use || error) reply->set_kept(reply->kept() + 1);
    };
    for (const std::string& key : erasure->sessions()) {
      if (const auto session = running(); session && session->key.text() == key) {
        v1::Acknowledgement unread;
        end(*must_control(caller, key), {ending(v1::SessionEnded::INTERRUPTED, "erased")}, unread);
      }
      const Path journal = journals_ / SessionKey(key).text();
      remove_unless(std::filesystem::exists(journal) && os::is_being_appended(journal), journal);
    }
    const auto session = running();
    for (const std::string& name : erasure->assets()) {
      const ContentHash hash(name);
      remove_unless(session && session->assets.contains(hash), assets_.path_of(hash));
    }
  });
}

Status Service::WatchView(Context* context, const v1::ViewRequest* request,
                          grpc::ServerWriter<v1::ViewPicture>* stream) {
  return answer(context, [&](const Caller& caller) {
    const auto session =
        request->session().empty() ? nullptr : must_control(caller, request->session());
    if (!session && running()) throw busy();
    using Clock = std::chrono::steady_clock;
    std::uint64_t shown = 0;
    for (auto due = Clock::now(); !context->IsCancelled() && running() == session;
         gate_.check_again(*context)) {
      std::this_thread::sleep_until(due);
      if (!session) conductor_.watch_waiting_place();
      const std::optional<assets::View> view =
          feed_.wait_after(request->session(), shown, kPollTime);
      if (!view) continue;
      shown = view->frame;
      const v1::ViewPicture picture = assets::encode_view(*view, request->depth());
      due = Clock::now() + picture.ByteSizeLong() * kViewTimePerByte;
      if (!stream->Write(picture)) return;
    }
  });
}

Status Service::answer(const Context* context,
                       const std::function<void(const Caller&)>& work) const {
  return status_of([&] { work(gate_.admit(*context)); });
}

std::shared_ptr<const Service::Running> Service::latest() const {
  const std::scoped_lock lock(mutex_);
  return latest_;
}

std::shared_ptr<const Service::Running> Service::running() const {
  const auto session = latest();
  return session && !session->journal->progress().closed ? session : nullptr;
}

std::shared_ptr<const Service::Running> Service::must_control(const Caller& caller,
                                                              const std::string& key) const {
  auto session = running();
  if (!session || session->key.text() != key)
    throw Refusal(StatusCode::FAILED_PRECONDITION, "that session is not running");
  if (session->owner != caller)
    throw Refusal(StatusCode::PERMISSION_DENIED, "another studio controls that session");
  return session;
}

void Service::command(const Running& session, Command what, v1::Acknowledgement& reply) {
  Moment moment;
  try {
    moment = conductor_.send(session.key, std::move(what)).get();
  } catch (const Error& error) {
    throw Refusal(StatusCode::ABORTED, error.what());
  }
  const auto progress = session.journal->wait_for(moment.record, kDiskPatience);
  if (progress.durable < moment.record)
    throw Refusal(StatusCode::DATA_LOSS,
                  progress.failure.value_or("the station's disk is not answering"));
  reply.set_frame(moment.frame);
  reply.set_time_s(moment.time.count());
}

void Service::begin(const Running& session, Start what, v1::Acknowledgement& reply) {
  try {
    command(session, std::move(what), reply);
  } catch (const Refusal& refusal) {
    // It has begun all the same, and no studio will ever stop it.
    if (refusal.code == StatusCode::DATA_LOSS)
      conductor_.send(session.key, Stop{ending(v1::SessionEnded::INTERRUPTED, refusal.what())});
    throw;
  }
}

void Service::end(const Running& session, Stop how, v1::Acknowledgement& reply) {
  command(session, std::move(how), reply);
  // Until it is closed, so that the next session can start as soon as this returns.
  session.journal->wait_for(UINT64_MAX, kDiskPatience);
}

}  // namespace limn::runtime
