#include "tests/custody/clinic.h"

#include <array>

#include <netinet/in.h>
#include <poll.h>
#include <sys/fsuid.h>
#include <sys/socket.h>
#include <unistd.h>

#include "shared/model/document.h"

namespace limn::test {
namespace {

constexpr Seconds kPatience{60};

std::vector<std::string> joined(std::vector<std::string> words,
                                const std::vector<std::string>& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

std::vector<std::string> settings_for(const std::string& disk) {
  if (disk.empty()) return {};
  return {
      "LIMN_BAD_DISK=" + disk,
      fmt::format("LD_PRELOAD={} {}", (os::program_folder() / "../tests/libbad_disk.so").string(),
                  os::environment("LD_PRELOAD").value_or(""))};
}

/// A socket belongs to the file-system user of the thread that makes it.
os::Descriptor new_socket(std::optional<unsigned> owner) {
  setfsuid(owner.value_or(geteuid()));
  os::Descriptor made(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
  setfsuid(geteuid());
  return made;
}

sockaddr_in loopback(std::uint16_t port) {
  return {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
}

bool pass_on(const os::Descriptor& from, const os::Descriptor& to) {
  std::array<char, 16'384> bytes{};
  const ssize_t count = read(from.number(), bytes.data(), bytes.size());
  return count > 0 && send(to.number(), bytes.data(), count, MSG_NOSIGNAL) == count;
}

}  // namespace

Path fixture(const std::string& name) { return source_file("tests/custody/fixtures") / name; }

bool eventually(const std::function<bool()>& condition) {
  for (const auto end = std::chrono::steady_clock::now() + kPatience; !condition();
       std::this_thread::sleep_for(Seconds(0.02))) {
    if (std::chrono::steady_clock::now() > end) return false;
  }
  return true;
}

// The validation layer would slow each of the many stations, and nothing here is about drawing.
Program::Program(const std::string& name, const Path& data,
                 const std::vector<std::string>& arguments, const std::string& disk)
    : ChildProcess("/usr/bin/env", joined(joined(settings_for(disk),
                                                 {"LIMN_VALIDATE=", "LIMN_DATA=" + data.string(),
                                                  os::program_folder() / name}),
                                          arguments)) {}

std::string Program::await(std::string_view words) {
  while (const std::optional<std::string> line = read_line(kPatience)) {
    said += *line + "\n";
    if (const std::size_t at = line->find(words); at != std::string::npos)
      return line->substr(at + words.size());
  }
  fail("it never said \"{}\", but:\n{}", words, said);
}

int Program::finish() {
  while (const std::optional<std::string> line = read_line(kPatience)) said += *line + "\n";
  kill();
  return wait();
}

std::string run_limn(const Path& data, const std::vector<std::string>& arguments) {
  Program limn("limn", data, arguments);
  if (limn.finish() != 0) fail("limn {} failed: {}", arguments.front(), limn.said);
  return limn.said;
}

StationProcess::StationProcess(const Path& data, const std::string& host)
    : Program("limn-runtime", data,
              {"--listen", host + ":0", "--headset", "simulated", "--eye", "16x16",
               "--stop-with-parent"}) {
  address.port = Address::parse(await("listening on ")).port;
}

Cable::Cable(const Address& station, const Owners& owners)
    : listener_(new_socket(owners.near)), port_(station.port) {
  sockaddr_in place = loopback(0);
  socklen_t size = sizeof place;
  if (bind(listener_.number(), reinterpret_cast<sockaddr*>(&place), size) != 0 ||
      listen(listener_.number(), 8) != 0 ||
      getsockname(listener_.number(), reinterpret_cast<sockaddr*>(&place), &size) != 0)
    fail("cannot listen on loopback");
  address.port = ntohs(place.sin_port);
  thread_ = std::jthread([this, owners](const std::stop_token& stop) { carry(stop, owners.far); });
}

void Cable::carry(const std::stop_token& stop, std::optional<unsigned> owner) const {
  // In pairs: the studio's end, and then the station's.
  std::vector<os::Descriptor> ends;
  while (!stop.stop_requested()) {
    if (port_ == 0) ends.clear();
    std::vector<pollfd> waits;
    waits.reserve(ends.size() + 1);
    for (const os::Descriptor& end : ends) waits.push_back({.fd = end.number(), .events = POLLIN});
    waits.push_back({.fd = listener_.number(), .events = POLLIN});
    poll(waits.data(), waits.size(), 10);
    for (std::size_t i = 0; i < ends.size(); ++i) {
      if (waits[i].revents == 0 || pass_on(ends[i], ends[i ^ 1])) continue;
      ends[i] = os::Descriptor();
      ends[i ^ 1] = os::Descriptor();
    }
    if (waits.back().revents == 0) continue;
    os::Descriptor near(accept4(listener_.number(), nullptr, nullptr, SOCK_CLOEXEC));
    os::Descriptor far = new_socket(owner);
    const sockaddr_in place = loopback(port_);
    if (place.sin_port == 0 ||
        connect(far.number(), reinterpret_cast<const sockaddr*>(&place), sizeof place) != 0)
      continue;
    ends.push_back(std::move(near));
    ends.push_back(std::move(far));
  }
}

Studio::Studio(const Path& data)
    : Workspace(data),
      request{db::add_patient(database, {.code = kCode, .family_name = kName}),
              model::read_document<v1::Exercise>(fixture("exercise.json"))} {}

std::vector<std::string> Studio::run_command(const std::vector<std::string>& options) {
  return joined({"session", "run", "--patient", kCode, "--exercise", fixture("exercise.json"),
                 "--seconds", "100"},
                options);
}

v1::Session Studio::session() const {
  v1::Session made;
  made.set_key(random_session_key().text());
  *made.mutable_exercise() = request.exercise;
  return made;
}

std::vector<v1::Record> Studio::records(db::SessionId session) {
  std::vector<v1::Record> all;
  db::for_each_record(database, session, [&](const v1::Record& record) { all.push_back(record); });
  return all;
}

std::string Studio::ending(db::SessionId session) {
  return db::find_session(database, session).tally.ending_name();
}

void run_sql(const Path& file, const std::string& sql) {
  make_folder(file.parent_path());
  SQLite::Database(file, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE).exec(sql);
}

void lay_out_released_clinic(const Path& data) {
  run_sql(data / "limn.db",
          contents(fixture("clinic-4/database.sql")) + "PRAGMA journal_mode = WAL;");
  std::filesystem::copy(fixture("clinic-4/assets"), data / "assets");
}

v1::Control message(const std::string& text) {
  v1::Control control;
  control.set_message(text);
  return control;
}

std::vector<Path> all_in(const Path& folder) {
  return {std::filesystem::recursive_directory_iterator(folder), {}};
}

std::vector<Path> files_holding(const Path& folder, const std::string& text) {
  std::vector<Path> files = all_in(folder);
  std::erase_if(files, [&](const Path& file) {
    return !is_regular_file(file) || contents(file).find(text) == std::string::npos;
  });
  return files;
}

}  // namespace limn::test
