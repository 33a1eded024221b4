#pragma once

#include "support/process.h"

namespace footfall::test {

/// A real JACK server on its dummy driver, under a name of its own.
class JackServer {
 public:
  /// Throws if it does not start.
  explicit JackServer(int outputs, int rate_hz = 48000);
  ~JackServer();
  JackServer(const JackServer&) = delete;
  JackServer& operator=(const JackServer&) = delete;

  /// What makes a program a client of this server.
  const Words& environment() const { return environment_; }

 private:
  Words environment_;
  Process process_;
};

}  // namespace footfall::test
