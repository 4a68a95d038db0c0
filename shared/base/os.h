#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shared/base/units.h"

/// Every call to the operating system that the standard library lacks. A port starts here.
namespace limn::os {

/// An empty variable counts as unset.
std::optional<std::string> environment(const char* name);
/// Sets a variable unless the user has. It must be called before any other thread is started.
void set_default_environment(const char* name, const char* value);

bool has_display();

/// The folder that holds the running program.
std::filesystem::path program_folder();

/// The user's login name, and this computer's name.
std::string account_name();
std::string computer_name();

/// Whether this process's user owns this machine's end of a TCP connection between two ports. With
/// a `remote_port` of 0, it asks about the socket that listens.
bool owns_socket(std::uint16_t port, std::uint16_t remote_port);

/// Both throw std::system_error.
void flush_to_disk(const std::filesystem::path& file);
/// Whether any process has the file open as an AppendFile.
bool is_being_appended(const std::filesystem::path& file);

/// Marks a file as written now, by the file system's own clock. Does nothing if it cannot.
void touch(const std::filesystem::path& file);
bool is_on_network_drive(const std::filesystem::path& path);

/// Keeps the files and folders that this process makes from other users.
void keep_new_files_private();

/// Makes a write that passes a limit on the size of files fail, where it would end the process.
void survive_quotas();
/// Has gRPC look names up as every other program does. Its own resolver knows only DNS, and so no
/// name that ends in `.local`. It must be called before any other thread is started.
void use_system_resolver();

/// Turns Ctrl+C and a request to terminate into `stop_requested()`. A second one ends the process.
void catch_stop_requests();
bool stop_requested();
void request_stop();

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept;
  Descriptor& operator=(Descriptor&& other) noexcept;
  ~Descriptor();
  int number() const { return number_; }

 private:
  int number_;
};

/// A new file whose appends are on the disk when they return. Throws std::system_error.
class AppendFile {
 public:
  explicit AppendFile(const std::filesystem::path& path);
  void append(std::string_view bytes);

 private:
  Descriptor file_;
};

/// A lock among this computer's threads and processes, which is let go however its holder ends.
/// Its file and folder are made if need be.
class FileLock {
 public:
  enum class Mode { kShared, kSole };

  /// Waits for it.
  FileLock(const std::filesystem::path& file, Mode mode);
  static std::optional<FileLock> if_free(const std::filesystem::path& file);

 private:
  explicit FileLock(const std::filesystem::path& file);

  Descriptor file_;
};

/// A program that is asked to stop when this object, or this process, ends.
class ChildProcess {
 public:
  ChildProcess(const std::filesystem::path& program, const std::vector<std::string>& arguments);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess();

  /// The next line of its standard output or error, or nothing once it has closed them or has
  /// been silent for `patience`.
  std::optional<std::string> read_line(Seconds patience);
  /// Its exit code, or 128 plus the signal that ended it.
  int wait();
  /// Ends it at once, as a power cut would.
  void kill();
  int id() const { return id_; }

 private:
  int id_ = 0;
  std::optional<int> exit_code_;
  Descriptor lifeline_;
  Descriptor output_;
};

/// For a ChildProcess to call: counts the end of its parent as a request to stop.
void stop_with_parent();

}  // namespace limn::os
