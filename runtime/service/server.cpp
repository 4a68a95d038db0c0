#include "runtime/service/server.h"

#include <grpcpp/security/server_credentials.h>
#include <grpcpp/server_builder.h>

#include "limn/v1/station.grpc.pb.h"
#include "shared/base/version.h"
#include "shared/model/session.h"

namespace limn::runtime {
namespace {

using grpc::ServerContext;
using grpc::Status;
using grpc::StatusCode;

constexpr Seconds kPollTime{0.1};
constexpr Seconds kDiskPatience{10};
constexpr std::size_t kBatchBytes = kMebibyte / 4;

/// An Error that knows its status code.
class Refusal : public Error {
 public:
  Refusal(StatusCode with, const std::string& message) : Error(message), code(with) {}
  StatusCode code;
};

Status answer(const std::function<void()>& work) {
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

class Service final : public v1::Station::Service {
 public:
  Service(const Path& folder, FrameLoop& loop)
      : journals_(folder / "journals"), assets_(folder / "assets"), loop_(loop) {}

  Status Describe(ServerContext* /*context*/, const v1::DescribeRequest* /*request*/,
                  v1::StationInfo* info) override {
    const Equipment now = loop_.equipment();
    info->set_software_version(software_version());
    info->set_headset(now.headset.name);
    info->set_simulated(now.headset.simulated);
    info->set_graphics_device(now.graphics_device);
    info->set_refresh_hz(now.headset.refresh_hz);
    info->set_hand_tracking(now.headset.hand_tracking);
    info->set_passthrough(now.headset.passthrough);
    if (now.hindrance) *info->mutable_hindrance() = *now.hindrance;
    if (now.sound_problem) info->add_warnings(*now.sound_problem);
    if (const auto session = running()) {
      info->set_session(session->key.text());
      info->set_frame(loop_.frame_number());
    }
    return Status::OK;
  }

  Status FindMissingAssets(ServerContext* /*context*/, const v1::AssetList* wanted,
                           v1::AssetList* missing) override {
    return answer([&] {
      for (const std::string& hash : wanted->hashes()) {
        if (!assets_.contains(ContentHash(hash))) missing->add_hashes(hash);
      }
    });
  }

  Status UploadAsset(ServerContext* /*context*/, grpc::ServerReader<v1::AssetChunk>* chunks,
                     v1::UploadReply* /*reply*/) override {
    return answer([&] {
      std::string hash;
      std::string bytes;
      for (v1::AssetChunk chunk; chunks->Read(&chunk);) {
        if (hash.empty()) hash = chunk.hash();
        bytes += chunk.data();
        if (bytes.size() > assets::kMaxModelBytes)
          fail("an asset is limited to {} MiB", assets::kMaxModelBytes / kMebibyte);
      }
      if (content_hash(bytes) != ContentHash(hash)) fail("the asset does not match its hash");
      assets_.put(bytes);
    });
  }

  Status StartSession(ServerContext* /*context*/, const v1::Session* session,
                      v1::Acknowledgement* reply) override {
    return answer([&] {
      const std::scoped_lock one_at_a_time(starting_);
      if (running())
        throw Refusal(StatusCode::FAILED_PRECONDITION, "the station is already running a session");
      const SessionKey key(session->key());
      model::validate(*session);

      assets::SceneContent content = assets::load_scene(session->exercise().scene(), assets_);
      content.pictures = assets::load_pictures(model::pictures_of(*session), assets_);
      const auto started = std::make_shared<Running>(
          Running{key, model::pictures_of(*session),
                  std::make_shared<JournalWriter>(journals_ / key.text())});
      command(*started,
              Start{std::make_unique<LiveSession>(*session, std::move(content), started->journal)},
              *reply);
      const std::scoped_lock lock(mutex_);
      latest_ = started;
    });
  }

  Status SwitchStrategy(ServerContext* /*context*/, const v1::SwitchRequest* request,
                        v1::Acknowledgement* reply) override {
    return answer([&] {
      const auto session = must_run(request->session());
      model::validate(request->strategy());
      if (!std::ranges::includes(session->pictures, model::pictures_of(request->strategy()))) {
        fail("picture.image: a session can tile only the pictures that it started with");
      }
      command(*session, request->strategy(), *reply);
    });
  }

  Status ControlSession(ServerContext* /*context*/, const v1::ControlRequest* request,
                        v1::Acknowledgement* reply) override {
    return answer([&] {
      const auto session = must_run(request->session());
      model::validate(request->control());
      command(*session, request->control(), *reply);
    });
  }

  Status StopSession(ServerContext* /*context*/, const v1::StopRequest* request,
                     v1::Acknowledgement* reply) override {
    return answer([&] {
      const auto session = must_run(request->session());
      command(*session, Stop{}, *reply);
      // Until it is closed, so that the next session can start as soon as this call returns.
      session->journal->wait_for(UINT64_MAX, kDiskPatience);
    });
  }

  Status ReadJournal(ServerContext* context, const v1::JournalRequest* request,
                     grpc::ServerWriter<v1::RecordBatch>* stream) override {
    return answer([&] {
      const SessionKey key(request->session());
      if (!std::filesystem::exists(journals_ / key.text())) {
        throw Refusal(StatusCode::NOT_FOUND, "the station has no journal of that session");
      }
      const auto session = latest();
      const JournalWriter* writer =
          session && session->key == key ? session->journal.get() : nullptr;
      JournalReader reader(journals_ / key.text());
      Sequence read = 0;
      for (bool more = true; more && !context->IsCancelled();) {
        const auto progress = writer != nullptr
                                  ? writer->wait_for(read + 1, kPollTime)
                                  : JournalWriter::Progress{.durable = UINT64_MAX, .closed = true};
        v1::RecordBatch batch;
        std::size_t bytes = 0;
        for (std::optional<v1::Record> record;
             bytes < kBatchBytes && read < progress.durable && (record = reader.next());) {
          read = record->sequence();
          if (read <= request->after_sequence()) continue;
          bytes += record->ByteSizeLong();
          *batch.add_records() = std::move(*record);
        }
        if (bytes > 0 && !stream->Write(batch)) return;
        more = request->follow() ? bytes > 0 || !progress.closed : bytes >= kBatchBytes;
        if (!more && progress.failure) throw Refusal(StatusCode::DATA_LOSS, *progress.failure);
      }
    });
  }

  Status WatchView(ServerContext* context, const v1::ViewRequest* request,
                   grpc::ServerWriter<v1::ViewPicture>* stream) override {
    return answer([&] {
      const auto session = must_run(request->session());
      for (v1::ViewPicture sent; !context->IsCancelled() && running() == session;) {
        const std::optional<MirrorPicture> picture =
            loop_.feed().wait_after(sent.frame(), kPollTime);
        if (!picture) continue;
        sent.set_frame(picture->frame);
        sent.set_jpeg(assets::encode_jpeg(picture->image, 85));
        if (!stream->Write(sent)) return;
      }
    });
  }

 private:
  struct Running {
    SessionKey key;
    std::set<std::string> pictures;
    std::shared_ptr<JournalWriter> journal;
  };

  std::shared_ptr<const Running> latest() const {
    const std::scoped_lock lock(mutex_);
    return latest_;
  }

  std::shared_ptr<const Running> running() const {
    const auto session = latest();
    return session && !session->journal->progress().closed ? session : nullptr;
  }

  std::shared_ptr<const Running> must_run(const std::string& key) const {
    auto session = running();
    if (!session || session->key.text() != key)
      throw Refusal(StatusCode::FAILED_PRECONDITION, "that session is not running");
    return session;
  }

  /// A command is acknowledged only once its record is on the disk.
  void command(const Running& session, FrameLoop::Command what, v1::Acknowledgement& reply) {
    Moment moment;
    try {
      moment = loop_.send(session.key, std::move(what)).get();
    } catch (const Error& error) {
      throw Refusal(StatusCode::ABORTED, error.what());
    }
    const auto progress = session.journal->wait_for(moment.record, kDiskPatience);
    if (progress.durable < moment.record) {
      throw Refusal(StatusCode::DATA_LOSS,
                    progress.failure.value_or("the station's disk is not answering"));
    }
    reply.set_frame(moment.frame);
    reply.set_time_s(moment.time.count());
  }

  Path journals_;
  assets::Store assets_;
  FrameLoop& loop_;
  std::mutex starting_;
  mutable std::mutex mutex_;
  std::shared_ptr<const Running> latest_;
};

}  // namespace

struct Server::Parts {
  Parts(const Path& folder, FrameLoop& loop) : service(folder, loop) {}

  Service service;
  std::unique_ptr<grpc::Server> server;
};

Server::Server(const Address& address, const Path& folder, FrameLoop& loop)
    : address_(address), parts_(std::make_unique<Parts>(folder, loop)) {
  int port = 0;
  parts_->server = grpc::ServerBuilder()
                       .AddChannelArgument(GRPC_ARG_ALLOW_REUSEPORT, 0)
                       .AddListeningPort(address.text(), grpc::InsecureServerCredentials(), &port)
                       .RegisterService(&parts_->service)
                       .BuildAndStart();
  if (!parts_->server) fail("cannot listen on {}; another program may be using it", address.text());
  address_.port = static_cast<std::uint16_t>(port);
}

Server::~Server() {
  // Long enough for a studio to read the end of an interrupted session's journal.
  parts_->server->Shutdown(std::chrono::system_clock::now() + std::chrono::seconds(2));
}

}  // namespace limn::runtime
