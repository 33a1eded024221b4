#pragma once

#include <map>
#include <tuple>

#include "control/host.h"

namespace footfall::control {

/// As far as OSC's integers reach.
[[nodiscard]] std::int32_t as_osc_count(std::int64_t count);

/// Who is sending what, so that a lab can see why nothing sounds.
class Traffic {
 public:
  void count(const Sender& sender, const protocol::Request& request, double time_s);

  /// Counts it and tells the terminal. Returns whether the sender may be told as well, which is
  /// limited so that a flood of faults does not become a flood of answers.
  [[nodiscard]] bool refuse(const Sender& sender, const protocol::Refusal& refusal, double time_s);

  /// Messages a second.
  [[nodiscard]] double rate_of(const Sender& sender, double time_s) const;
  [[nodiscard]] std::vector<protocol::Message> status(double time_s) const;

 private:
  /// Lets a burst through, and then a steady trickle.
  struct Allowance {
    double spent = 0.0;
    double at_s = 0.0;

    bool take(double time_s, double per_s, double burst);
  };

  struct Record {
    double last_s = 0.0;
    double recent = 0.0;  ///< Messages, fading with a time constant of one second.
    std::string last_refusal;
    Allowance errors;

    [[nodiscard]] double rate_at(double time_s) const;
  };

  struct Stream {
    std::string sender;
    std::string rival;
    double last_s = 0.0;
    double fought_s = -1e9;
    std::string address;
  };

  Record& record_of(const Sender& sender, double time_s);
  void watch_stream(const Sender& sender, const protocol::Request& request, double time_s);

  std::int64_t taken_ = 0;
  std::int64_t refused_ = 0;
  std::map<std::string, Record> senders_;
  std::map<std::tuple<protocol::Address, int, Foot>, Stream> streams_;
  Allowance warnings_;
  Allowance errors_;
};

}  // namespace footfall::control
