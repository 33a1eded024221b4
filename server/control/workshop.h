#pragma once

#include <functional>

#include "config/settings.h"
#include "control/archive.h"
#include "control/file_streams.h"

namespace footfall::control {

/// What was built for one request.
struct Delivery {
  std::vector<engine::Command> commands;
  /// The parameters of its sources, which a new scene sets without a message for each.
  std::vector<protocol::Request> implied;
};

/// The slow part of a request: opening files, making a room. It may run on any thread, and throws
/// InputError.
using Job = std::function<Delivery()>;

/// Plans the building of scenes, sounds and rooms. For the control thread.
class Workshop {
 public:
  Workshop(const engine::Setup& setup, Archive& archive, FileStreams& streams)
      : setup_(setup), archive_(archive), streams_(streams) {}

  /// Whether the request has a slow part.
  [[nodiscard]] static bool builds(const protocol::Request& request);

  /// Throws InputError.
  [[nodiscard]] Job plan(const protocol::Request& request);

 private:
  using SignalJob = std::function<engine::Signal()>;

  [[nodiscard]] SignalJob plan_signal(const soundscape::SceneSource& source, dsp::Seed seed);
  [[nodiscard]] Job plan_scene(const std::string& name);
  [[nodiscard]] Job plan_sound(int number, const std::string& name);
  [[nodiscard]] Job plan_room(const std::string& name);

  const engine::Setup& setup_;
  Archive& archive_;
  FileStreams& streams_;
};

}  // namespace footfall::control
