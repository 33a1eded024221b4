#pragma once

#include <map>

#include "config/settings.h"

namespace footfall::control {

/// The state of record: the value of every parameter, as it was last set.
class State {
 public:
  explicit State(const config::Settings& settings) : settings_(settings) {}

  /// Returns false if that was its value already.
  bool set(const protocol::Request& request);

  /// The request that would give the parameter the value that it has.
  [[nodiscard]] protocol::Request get(protocol::Address address, int index = 0) const;

  /// Notes that a message, and not the config, has just set this.
  void mark_changed(const protocol::Request& request);
  /// The requests that lead from the config to the present, in order.
  [[nodiscard]] std::vector<protocol::Request> changes() const;

 private:
  [[nodiscard]] protocol::Request first_value(protocol::Address address, int index) const;
  void store(protocol::Request request);

  const config::Settings& settings_;
  std::map<std::pair<protocol::Address, int>, protocol::Request> values_;
  std::map<std::pair<protocol::Address, int>, std::int64_t> changed_at_;
  std::int64_t change_count_ = 0;
};

}  // namespace footfall::control
