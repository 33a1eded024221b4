#pragma once

#include <memory>

#include "support/process.h"

namespace footfall::test {

/// A real JACK server on its dummy driver, under a name of its own.
class JackServer {
 public:
  /// A patient server waits for its clients, so that a busy machine loses no block. It is also slow
  /// to give up on one that has gone.
  enum class Temper { kPatient, kPunctual };

  /// Throws if it does not start.
  explicit JackServer(int outputs, int rate_hz = 48000, Temper temper = Temper::kPunctual);
  ~JackServer();
  JackServer(const JackServer&) = delete;
  JackServer& operator=(const JackServer&) = delete;

  /// What makes a program a client of this server.
  const Words& environment() const { return environment_; }
  void signal(int number) const { process_.signal(number); }

 private:
  /// Servers share one registry of their memory, so tests take turns.
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> turn_;
  Words environment_;
  Process process_;
};

}  // namespace footfall::test
