#include "control/traffic.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "control/console.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

constexpr std::size_t kMostSenders = 64;
constexpr double kForgottenS = 60.0;
/// Two senders fight when each takes a stream back from the other within this time.
constexpr double kFightS = 1.0;
constexpr double kFightRememberedS = 5.0;

}  // namespace

std::int32_t as_osc_count(std::int64_t count) {
  return static_cast<std::int32_t>(std::min<std::int64_t>(count, INT32_MAX));
}

double Traffic::Record::rate_at(double time_s) const { return recent * std::exp(last_s - time_s); }

double Traffic::rate_of(const Sender& sender, double time_s) const {
  const auto found = senders_.find(sender.name());
  return found != senders_.end() ? found->second.rate_at(time_s) : 0.0;
}

bool Traffic::Allowance::take(double time_s, double per_s, double burst) {
  spent = std::max(spent - per_s * (time_s - at_s), 0.0);
  at_s = time_s;
  if (spent + 1.0 > burst) return false;
  spent += 1.0;
  return true;
}

Traffic::Record& Traffic::record_of(const Sender& sender, double time_s) {
  if (senders_.size() == kMostSenders && !senders_.contains(sender.name())) {
    senders_.erase(std::min_element(
        senders_.begin(), senders_.end(),
        [](const auto& a, const auto& b) { return a.second.last_s < b.second.last_s; }));
  }
  Record& record = senders_[sender.name()];
  record.recent = record.rate_at(time_s) + 1.0;
  record.last_s = time_s;
  return record;
}

void Traffic::watch_stream(const Sender& sender, const protocol::Request& request, double time_s) {
  Stream& stream = streams_[{request.address, request.index, request.foot}];
  if (stream.sender != sender.name()) {
    if (stream.rival == sender.name() && time_s - stream.last_s < kFightS) {
      stream.address = address_of(request);
      if (time_s - stream.fought_s > kFightRememberedS && warnings_.take(time_s, 1.0, 20.0)) {
        console::warn(fmt::format("{} and {} are both sending {}", stream.sender, sender.name(),
                                  stream.address));
      }
      stream.fought_s = time_s;
    }
    stream.rival = std::exchange(stream.sender, sender.name());
  }
  stream.last_s = time_s;
}

void Traffic::count(const Sender& sender, const protocol::Request& request, double time_s) {
  ++taken_;
  record_of(sender, time_s);
  const protocol::AddressRow& row = protocol::row_of(request.address);
  const bool is_tracked = request.address >= protocol::Address::kListenerPosition &&
                          request.address <= protocol::Address::kListenerQuaternion;
  if (row.role == protocol::Role::kStream || (is_tracked && !request.is_query())) {
    watch_stream(sender, request, time_s);
  }
}

bool Traffic::refuse(const Sender& sender, const protocol::Refusal& refusal, double time_s) {
  ++refused_;
  Record& record = record_of(sender, time_s);
  std::string text(protocol::trimmed(protocol::printable(refusal.address) + " " + refusal.reason));
  if (text != record.last_refusal && warnings_.take(time_s, 1.0, 20.0)) {
    console::warn(fmt::format("refused from {}: {}", sender.name(), text));
  }
  record.last_refusal = std::move(text);
  return record.errors.take(time_s, 10.0, 40.0) && errors_.take(time_s, 100.0, 200.0);
}

std::vector<protocol::Message> Traffic::status(double time_s) const {
  std::vector<protocol::Message> messages{{"/status/taken", {as_osc_count(taken_)}},
                                          {"/status/refused", {as_osc_count(refused_)}}};
  std::int32_t number = 0;
  for (const auto& [name, record] : senders_) {
    if (time_s - record.last_s > kForgottenS) continue;
    const std::string base = fmt::format("/status/sender/{}/", ++number);
    messages.push_back({base + "name", {name}});
    messages.push_back({base + "rate", {record.rate_at(time_s)}});
    if (!record.last_refusal.empty()) messages.push_back({base + "problem", {record.last_refusal}});
  }

  for (const auto& [key, stream] : streams_) {
    if (time_s - stream.fought_s > kFightRememberedS) continue;
    messages.push_back({"/status/conflict", {stream.address, stream.sender, stream.rival}});
  }
  // Last, so that a client knows when it has them all.
  messages.push_back({"/status/senders", {number}});
  return messages;
}

}  // namespace footfall::control
