#pragma once

#include <thread>

#include "io/stream.h"

namespace footfall::io {

/// Asks for blocks by the system's clock, and plays them nowhere.
class NullOutput final : public Output {
 public:
  explicit NullOutput(Format format) : format_(format) {}

  void start(Renderer& renderer) override;

 private:
  Format format_;
  std::jthread thread_;
};

}  // namespace footfall::io
