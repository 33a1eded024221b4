#include "control/controller.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/check.h"
#include "protocol/input_error.h"
#include "protocol/text.h"
#include "protocol/wildcards.h"

namespace footfall::control {
namespace {

using protocol::Address;

constexpr std::size_t kMostWaiting = 4096;
constexpr std::size_t kMostTasksInAPacket = 8192;
/// More than any one request posts. Half of it is kept back for the mute.
constexpr int kRoomForATask = 8 * engine::kMaxSources;

protocol::Message message_of(const engine::Event& event) {
  if (event.kind == engine::Event::Kind::kFrozen) return {"/event/ice/frozen", {}};
  if (event.kind == engine::Event::Kind::kCrack) {
    return {"/event/ice/crack", {event.position.x, event.position.y, event.end.x, event.end.y}};
  }
  const std::string who = event.walker == 0 ? "distractor" : fmt::format("walker/{}", event.walker);
  return {fmt::format("/event/{}/{}/{}", who, name_of(event.foot), event.down ? "down" : "up"),
          {event.strength, event.position.x, event.position.y}};
}

}  // namespace

Controller::Controller(const config::Settings& settings, engine::Mailbox& mailbox, Host& host)
    : address_map_(settings.address_map),
      host_(host),
      mailbox_(mailbox),
      journal_(mailbox, host, settings.setup.timing.sample_rate_hz),
      conductor_(settings, journal_, audience_, streams_) {}

void Controller::refuse(const protocol::Refusal& refusal, const SenderPtr& sender) {
  const std::string address = protocol::printable(refusal.address);
  if (!sender) throw InputError(fmt::format("{}: {}", address, refusal.reason));
  // Two programs that each refuse the other's errors would never stop.
  if (traffic_.refuse(*sender, refusal, journal_.time_s()) && refusal.address != "/error") {
    audience_.reply(*sender, {"/error", {address, refusal.reason}});
  }
}

void Controller::admit_checked(std::variant<protocol::Request, protocol::Refusal> checked,
                               Batch& batch) {
  if (const auto* refusal = std::get_if<protocol::Refusal>(&checked)) {
    return refuse(*refusal, batch.sender);
  }
  auto& request = std::get<protocol::Request>(checked);
  if (batch.sender && protocol::row_of(request.address).role == protocol::Role::kScoreOnly) {
    return refuse({address_of(request), "is taken only from a score"}, batch.sender);
  }
  batch.tasks.push_back({std::move(request)});
  batch.faults.emplace_back();
}

void Controller::admit(const protocol::Message& message, Batch& batch) {
  if (batch.tasks.size() >= kMostTasksInAPacket) {
    return refuse({message.address, "the packet holds too many messages"}, batch.sender);
  }
  if (const auto mapped = address_map_.apply(message)) {
    for (const auto& checked : *mapped) admit_checked(checked, batch);
    return;
  }
  if (!protocol::has_wildcards(message.address)) {
    return admit_checked(protocol::check(message), batch);
  }
  const std::vector<std::string> addresses = protocol::expand_wildcards(
      message.address, [this](std::string_view word) { return conductor_.indices_of(word); });
  if (addresses.empty()) refuse({message.address, "the pattern matches nothing"}, batch.sender);
  for (const std::string& address : addresses) {
    const std::size_t before = batch.tasks.size();
    admit_checked(protocol::check({address, message.arguments}), batch);
    // One refusal speaks for them all.
    if (batch.tasks.size() == before) return;
  }
}

void Controller::plan(Batch& batch) {
  for (std::size_t index = 0; index < batch.tasks.size(); ++index) {
    try {
      if (journal_.room() < kRoomForATask) throw InputError("the engine is behind");
      conductor_.plan(batch.tasks[index], std::span(batch.tasks).first(index));
    } catch (const InputError& error) {
      batch.faults[index] = error.what();
    }
  }
}

void Controller::build(Batch& batch) {
  for (std::size_t index = 0; index < batch.tasks.size(); ++index) {
    try {
      if (batch.tasks[index].job) batch.tasks[index].delivery = batch.tasks[index].job();
    } catch (const std::exception& error) {
      batch.faults[index] = error.what();
    }
  }
}

void Controller::perform(Batch& batch) {
  for (std::size_t index = 0; index < batch.tasks.size(); ++index) {
    const protocol::Request& request = batch.tasks[index].request;
    const int room = request.address == Address::kMasterMute ? kRoomForATask / 2 : kRoomForATask;
    try {
      if (!batch.faults[index].empty()) throw InputError(batch.faults[index]);
      if (protocol::row_of(request.address).role == protocol::Role::kService) {
        if (batch.sender) serve(request, batch.sender);
      } else if (journal_.room() < room) {
        throw InputError("the engine is behind");
      } else if (const auto answer = conductor_.perform(batch.tasks[index]);
                 answer && batch.sender) {
        audience_.reply(*batch.sender, to_message(*answer));
      }
      if (batch.sender) traffic_.count(*batch.sender, request, journal_.time_s());
    } catch (const InputError& error) {
      refuse({address_of(request), error.what()}, batch.sender);
    }
  }
  journal_.commit();
}

void Controller::serve(const protocol::Request& request, const SenderPtr& sender) {
  if (request.address >= Address::kExperimentStart) return host_.serve(request, sender);
  const int port = request.count > 0 ? request.as<int>() : 0;
  if (request.address == Address::kSubscribe) audience_.subscribe(sender, port);
  if (request.address == Address::kUnsubscribe) audience_.unsubscribe(*sender, port);
  if (request.address == Address::kPing) audience_.reply(*sender, {"/pong", {}});
  if (request.address != Address::kStatus) return;
  for (const auto& messages : {host_.status(), traffic_.status(journal_.time_s())}) {
    for (const protocol::Message& message : messages) audience_.reply(*sender, message);
  }
}

void Controller::receive(const protocol::Packet& packet, const SenderPtr& sender) {
  journal_.begin();
  Batch batch{sender};
  for (const protocol::Refusal& refusal : packet.refusals) refuse(refusal, sender);
  for (const protocol::Message& message : packet.messages) admit(message, batch);

  const auto must_wait = [this](const Task& task) {
    return Conductor::builds(task.request) ||
           (!waiting_.empty() && Conductor::follows_building(task.request));
  };
  const auto first_to_wait = std::find_if(batch.tasks.begin(), batch.tasks.end(), must_wait);
  if (first_to_wait == batch.tasks.end()) return perform(batch);
  if (waiting_.size() == kMostWaiting) {
    return refuse({address_of(first_to_wait->request), "too much is waiting to be loaded"}, sender);
  }
  waiting_.push_back(std::make_shared<Batch>(std::move(batch)));
  if (waiting_.size() == 1) work_on_waiting();
}

void Controller::work_on_waiting() {
  for (; !waiting_.empty(); waiting_.pop_front()) {
    const std::shared_ptr<Batch> batch = waiting_.front();
    plan(*batch);
    if (std::none_of(batch->tasks.begin(), batch->tasks.end(),
                     [](const Task& task) { return task.job; })) {
      perform(*batch);
      continue;
    }
    journal_.commit();
    return host_.in_background([batch] { build(*batch); },
                               [this, batch] {
                                 journal_.begin();
                                 perform(*batch);
                                 waiting_.pop_front();
                                 work_on_waiting();
                               });
  }
}

void Controller::keep_excerpt(Journal::Sink sink) {
  if (!sink) return journal_.end_excerpt();
  journal_.begin();
  journal_.start_excerpt(conductor_.recapitulation(), std::move(sink));
}

void Controller::turn_away(const Sender& sender) {
  journal_.begin();
  static_cast<void>(traffic_.refuse(sender, {"", "its address is not in the config's allow list"},
                                    journal_.time_s()));
}

void Controller::play(const protocol::Message& message) {
  journal_.begin();
  Batch batch;
  admit(message, batch);
  plan(batch);
  build(batch);
  perform(batch);
}

void Controller::collect() {
  journal_.collect();
  while (const std::optional<engine::Event> event = mailbox_.take_event()) {
    host_.on_event(*event);
    if (!audience_.empty()) audience_.broadcast(message_of(*event));
  }
}

void Controller::reload_changed_files() {
  if (journal_.room() < kRoomForATask) return;
  journal_.begin();
  conductor_.reload_changed_files();
  journal_.commit();
}

void Controller::finish(std::int64_t frames) {
  collect();
  journal_.finish(frames);
}

}  // namespace footfall::control
