#pragma once

#include <grpcpp/create_channel.h>
#include <grpcpp/server_builder.h>

#include "limn/v1/station.grpc.pb.h"
#include "shared/base/address.h"

namespace limn::test {

/// Passes a session's calls on to a real station, which then behaves as those of the first release
/// do: it refuses `Control.unwell`, and ignores `Session.holds_plain_view`.
class OldStation final : public v1::Station::Service {
 public:
  explicit OldStation(const Address& real)
      : real_(
            grpc::CreateCustomChannel(real.text(), grpc::InsecureChannelCredentials(), direct())) {
    server_ = grpc::ServerBuilder()
                  .AddListeningPort("127.0.0.1:0", grpc::InsecureServerCredentials(), &port_)
                  .RegisterService(this)
                  .BuildAndStart();
  }
  ~OldStation() override { server_->Shutdown(std::chrono::system_clock::now()); }

  Address address() const { return Address::parse("127.0.0.1:" + std::to_string(port_)); }

 private:
  using Context = grpc::ServerContext;
  using Status = grpc::Status;

  static grpc::ChannelArguments direct() {
    grpc::ChannelArguments arguments;
    arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
    return arguments;
  }
  static auto onward(const Context* from) { return grpc::ClientContext::FromServerContext(*from); }

  Status Describe(Context* from, const v1::DescribeRequest* request,
                  v1::StationInfo* info) override {
    Status status = real_.Describe(onward(from).get(), *request, info);
    info->clear_can_hold_plain_view();
    return status;
  }
  Status StartSession(Context* from, const v1::Session* request,
                      v1::Acknowledgement* reply) override {
    v1::Session known = *request;
    known.clear_holds_plain_view();
    return real_.StartSession(onward(from).get(), known, reply);
  }
  Status ControlSession(Context* from, const v1::ControlRequest* request,
                        v1::Acknowledgement* reply) override {
    v1::ControlRequest known = *request;
    known.mutable_control()->clear_unwell();
    return real_.ControlSession(onward(from).get(), known, reply);
  }

  Status FindMissingAssets(Context* from, const v1::AssetList* request,
                           v1::AssetList* reply) override {
    return real_.FindMissingAssets(onward(from).get(), *request, reply);
  }
  Status UploadAsset(Context* from, grpc::ServerReader<v1::AssetChunk>* chunks,
                     v1::UploadReply* reply) override {
    const auto context = onward(from);
    const auto stream = real_.UploadAsset(context.get(), reply);
    for (v1::AssetChunk chunk; chunks->Read(&chunk);) stream->Write(chunk);
    stream->WritesDone();
    return stream->Finish();
  }
  Status SwitchStrategy(Context* from, const v1::SwitchRequest* request,
                        v1::Acknowledgement* reply) override {
    return real_.SwitchStrategy(onward(from).get(), *request, reply);
  }
  Status StopSession(Context* from, const v1::StopRequest* request,
                     v1::Acknowledgement* reply) override {
    return real_.StopSession(onward(from).get(), *request, reply);
  }
  Status Attend(Context* from, const v1::AttendRequest* request, v1::AttendReply* reply) override {
    return real_.Attend(onward(from).get(), *request, reply);
  }
  Status ReadJournal(Context* from, const v1::JournalRequest* request,
                     grpc::ServerWriter<v1::RecordBatch>* batches) override {
    const auto context = onward(from);
    const auto stream = real_.ReadJournal(context.get(), *request);
    for (v1::RecordBatch batch; stream->Read(&batch);) batches->Write(batch);
    return stream->Finish();
  }

  v1::Station::Stub real_;
  int port_ = 0;
  std::unique_ptr<grpc::Server> server_;
};

}  // namespace limn::test
