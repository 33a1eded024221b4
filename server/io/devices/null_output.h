#pragma once

#include <chrono>
#include <thread>

#include "io/devices/stream.h"

namespace footfall::io {

/// Asks for blocks by the system's clock, and plays them nowhere.
class NullOutput final : public Stream {
 public:
  /// It begins by catching up on `arrears`.
  explicit NullOutput(Format format, std::chrono::milliseconds arrears = {})
      : format_(format), arrears_(arrears) {}

  void start(StreamClient& client) override;
  bool may_resume() const override { return true; }

 private:
  void play(StreamClient& client, const std::stop_token& stop) const;

  Format format_;
  std::chrono::milliseconds arrears_;
  std::jthread thread_;
};

}  // namespace footfall::io
