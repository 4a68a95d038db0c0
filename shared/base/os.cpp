#include "shared/base/os.h"

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <thread>
#include <utility>

#include <fcntl.h>
#include <linux/magic.h>
#include <poll.h>
#include <pwd.h>
#include <spawn.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/sysmacros.h>
#include <sys/wait.h>
#include <unistd.h>

#include "shared/base/error.h"

namespace limn::os {
namespace {

std::atomic<bool> stop_flag = false;

[[noreturn]] void throw_errno() { throw std::system_error(errno, std::generic_category()); }

struct Pipe {
  Descriptor read;
  Descriptor write;
};

Pipe make_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_errno();
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

/// FUSE serves local disks too, so the program behind it tells.
bool is_remote_fuse(dev_t device) {
  const std::string wanted = fmt::format(" {}:{} ", major(device), minor(device));
  std::ifstream mounts("/proc/self/mountinfo");
  for (std::string line; std::getline(mounts, line);) {
    if (line.find(wanted) == std::string::npos) continue;
    for (const char* kind : {"sshfs", "gvfsd-fuse", "kio-fuse", "rclone", "glusterfs", "s3fs"}) {
      if (line.find(fmt::format(" - fuse.{} ", kind)) != std::string::npos) return true;
    }
  }
  return false;
}

}  // namespace

std::optional<std::string> environment(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

void set_default_environment(const char* name, const char* value) { setenv(name, value, 0); }

bool has_display() { return environment("DISPLAY") || environment("WAYLAND_DISPLAY"); }

std::filesystem::path program_folder() {
  return std::filesystem::read_symlink("/proc/self/exe").parent_path();
}

std::string account_name() {
  const passwd* entry = getpwuid(geteuid());
  return entry != nullptr ? entry->pw_name : std::to_string(geteuid());
}

std::string computer_name() {
  std::array<char, 256> name{};
  gethostname(name.data(), name.size() - 1);
  return name.data();
}

bool owns_socket(std::uint16_t port, std::uint16_t remote_port) {
  // A socket that is closing is listed as root's, so only these states count.
  const std::string wanted_state = remote_port == 0 ? "0A" : "01";
  bool found = false;
  for (const char* table : {"/proc/net/tcp", "/proc/net/tcp6"}) {
    std::ifstream lines(table);
    for (std::string line; std::getline(lines, line);) {
      std::array<std::string, 8> fields;
      std::istringstream words(line);
      for (std::string& field : fields) words >> field;
      if (!fields[1].ends_with(fmt::format(":{:04X}", port)) ||
          !fields[2].ends_with(fmt::format(":{:04X}", remote_port)) || fields[3] != wanted_state)
        continue;
      if (fields[7] != std::to_string(geteuid())) return false;
      found = true;
    }
  }
  return found;
}

void flush_to_disk(const std::filesystem::path& file) {
  const Descriptor opened(open(file.c_str(), O_RDONLY | O_CLOEXEC));
  if (opened.number() < 0 || fsync(opened.number()) != 0) throw_errno();
}

bool is_being_appended(const std::filesystem::path& file) {
  const Descriptor opened(open(file.c_str(), O_RDONLY | O_CLOEXEC));
  if (opened.number() < 0) throw_errno();
  return flock(opened.number(), LOCK_SH | LOCK_NB) != 0;
}

void touch(const std::filesystem::path& file) { utimensat(AT_FDCWD, file.c_str(), nullptr, 0); }

bool is_on_network_drive(const std::filesystem::path& path) {
  struct statfs system {};
  struct stat file {};
  if (statfs(path.c_str(), &system) != 0 || stat(path.c_str(), &file) != 0) return false;
  switch (static_cast<std::uint32_t>(system.f_type)) {
    case NFS_SUPER_MAGIC:
    case SMB_SUPER_MAGIC:
    case SMB2_SUPER_MAGIC:
    case CIFS_SUPER_MAGIC:
    case AFS_SUPER_MAGIC:
    case AFS_FS_MAGIC:
    case CEPH_SUPER_MAGIC:
    case V9FS_MAGIC: return true;
    case FUSE_SUPER_MAGIC: return is_remote_fuse(file.st_dev);
    default: return false;
  }
}

void keep_new_files_private() { umask(S_IRWXG | S_IRWXO); }

void use_system_resolver() { setenv("GRPC_DNS_RESOLVER", "native", 1); }

void catch_stop_requests() {
  struct sigaction action {};
  action.sa_handler = [](int) { stop_flag = true; };
  action.sa_flags = static_cast<int>(SA_RESETHAND) | SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  std::signal(SIGPIPE, SIG_IGN);  // A reader that has gone must not end us before we tidy up.
}

void survive_quotas() { std::signal(SIGXFSZ, SIG_IGN); }

bool stop_requested() { return stop_flag; }
void request_stop() { stop_flag = true; }

Descriptor::Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
  std::swap(number_, other.number_);
  return *this;
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

AppendFile::AppendFile(const std::filesystem::path& path)
    : file_(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_APPEND | O_CLOEXEC, 0666)) {
  if (file_.number() < 0 || flock(file_.number(), LOCK_EX) != 0) throw_errno();
  flush_to_disk(std::filesystem::absolute(path).parent_path());
}

void AppendFile::append(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(file_.number(), bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) throw_errno();
    if (written > 0) bytes.remove_prefix(written);
  }
  if (fdatasync(file_.number()) != 0) throw_errno();
}

FileLock::FileLock(const std::filesystem::path& file) {
  std::error_code told_below;
  std::filesystem::create_directories(file.parent_path(), told_below);
  file_ = Descriptor(open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
  if (file_.number() < 0) {
    fail("cannot write {}: {}", file.string(),
         told_below ? told_below.message() : std::generic_category().message(errno));
  }
}

FileLock::FileLock(const std::filesystem::path& file, Mode mode) : FileLock(file) {
  while (flock(file_.number(), mode == Mode::kShared ? LOCK_SH : LOCK_EX) != 0) {
    if (errno != EINTR)
      fail("cannot lock {}: {}", file.string(), std::generic_category().message(errno));
  }
}

std::optional<FileLock> FileLock::if_free(const std::filesystem::path& file) {
  FileLock lock(file);
  if (flock(lock.file_.number(), LOCK_EX | LOCK_NB) != 0) return std::nullopt;
  return lock;
}

ChildProcess::ChildProcess(const std::filesystem::path& program,
                           const std::vector<std::string>& arguments) {
  std::vector<char*> words{const_cast<char*>(program.c_str())};
  for (const std::string& argument : arguments)
    words.push_back(const_cast<char*>(argument.c_str()));
  words.push_back(nullptr);

  Pipe input = make_pipe();
  Pipe output = make_pipe();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input.read.number(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output.write.number(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output.write.number(), STDERR_FILENO);
  // In a group of its own, so that Ctrl+C reaches only the parent, which then stops it in order.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  const int error =
      posix_spawn(&id_, program.c_str(), &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    fail("cannot start {}: {}", program.string(), std::generic_category().message(error));
  }
  lifeline_ = std::move(input.write);
  output_ = std::move(output.read);
}

ChildProcess::~ChildProcess() {
  if (exit_code_) return;
  ::kill(id_, SIGTERM);
  while (read_line(Seconds(10))) {
  }
  kill();
}

std::optional<std::string> ChildProcess::read_line(Seconds patience) {
  std::string line;
  for (char byte = 0; byte != '\n';) {
    pollfd output{.fd = output_.number(), .events = POLLIN};
    const int ready = poll(&output, 1, static_cast<int>(patience.count() * 1000));
    if (ready < 0 && errno == EINTR) continue;
    if (ready <= 0 || read(output_.number(), &byte, 1) != 1) {
      return line.empty() ? std::nullopt : std::optional(line);
    }
    if (byte != '\n') line += byte;
  }
  return line;
}

int ChildProcess::wait() {
  if (!exit_code_) {
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    exit_code_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }
  return *exit_code_;
}

void ChildProcess::kill() {
  if (!exit_code_) ::kill(id_, SIGKILL);
  wait();
}

void stop_with_parent() {
  // The parent holds the other end of standard input, which closes however the parent ends.
  std::thread([] {
    for (char byte = 0; read(STDIN_FILENO, &byte, 1) > 0;) {
    }
    stop_flag = true;
  }).detach();
}

}  // namespace limn::os
