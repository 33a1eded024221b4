#pragma once

#include "support/process.h"
#include "support/socket.h"

namespace footfall::test {

/// `footfall serve` on a free loopback port, and on the null device unless `flags` name another.
/// A test that uses it must depend on the `footfall` target.
class Daemon {
 public:
  /// Returns once it is listening, or throws. `launcher` is a command that runs it, such as
  /// prlimit.
  explicit Daemon(const Words& flags = {}, const Words& environment = {},
                  const Words& launcher = {});

  int port() const { return port_; }
  std::string address() const { return "127.0.0.1:" + std::to_string(port_); }
  Process& process() { return process_; }

  /// One of the `/status/...` numbers, such as "taken".
  double status(const std::string& name) const;
  /// Waits for it to print this. Returns false if it never does.
  bool says(const std::string& text) const;
  /// Waits until it has played this much more.
  void play_for(double seconds) const;
  /// With SIGTERM. Returns its exit status.
  int stop();

 private:
  int port_;
  Process process_;
};

}  // namespace footfall::test
