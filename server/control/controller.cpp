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

constexpr std::size_t kMostTasksInAPacket = 8192;
/// More than any one request posts. Half of it is kept back for the mute.
constexpr int kRoomForATask = 8 * engine::kMaxSources;
/// The last of the mailbox is for those who send less than this.
constexpr double kFloodPerS = 5000.0;
constexpr int kRoomForAFlood = engine::Mailbox::kCapacity / 4;

constexpr const char* kBehind = "the engine is behind";

bool sets_mute(const Task& task) {
  return task.request.address == Address::kMasterMute && !task.request.is_query();
}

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
}

void Controller::admit(const protocol::Message& message, Batch& batch) {
  if (batch.tasks.size() >= kMostTasksInAPacket && message.address != "/master/mute") {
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
      if (journal_.room() < kRoomForATask) throw InputError(kBehind);
      conductor_.plan(batch.tasks[index], std::span(batch.tasks).first(index));
    } catch (const InputError& error) {
      batch.tasks[index].fault = error.what();
    }
  }
}

void Controller::build(Batch& batch) {
  for (Task& task : batch.tasks) {
    try {
      if (task.job) task.delivery = task.job();
    } catch (const std::exception& error) {
      task.fault = error.what();
    }
  }
}

bool Controller::has_room_for(const Task& task, const Batch& batch) const {
  const int room = journal_.room();
  const bool posts = protocol::row_of(task.request.address).role != protocol::Role::kService;
  if (room >= kRoomForAFlood || !posts) return true;
  if (sets_mute(task)) return room >= kRoomForATask / 2;
  return room >= kRoomForATask &&
         !(batch.sender && traffic_.rate_of(*batch.sender, journal_.time_s()) > kFloodPerS);
}

void Controller::carry_out(Task& task, const Batch& batch) {
  if (protocol::row_of(task.request.address).role == protocol::Role::kService) {
    if (batch.sender) serve(task.request, batch.sender);
    return;
  }
  if (sets_mute(task)) {
    // What came while it waited is the later word.
    if (batch.mutes_before.value_or(mutes_) != mutes_) return;
    if (!batch.mutes_before) ++mutes_;
  }
  const std::optional<protocol::Request> answer = conductor_.perform(task);
  if (answer && batch.sender) audience_.reply(*batch.sender, to_message(*answer));
}

void Controller::perform(Batch& batch) {
  for (Task& task : batch.tasks) {
    if (task.fault.empty() && !has_room_for(task, batch)) task.fault = kBehind;
    try {
      if (task.fault.empty()) carry_out(task, batch);
    } catch (const InputError& error) {
      task.fault = error.what();
    }
    if (!task.fault.empty()) {
      refuse({address_of(task.request), task.fault}, batch.sender);
    } else if (batch.sender) {
      traffic_.count(*batch.sender, task.request, journal_.time_s());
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
  if (journal_.room() < engine::Mailbox::kCapacity / 2) journal_.collect();
  journal_.begin();
  Batch batch{sender};
  for (const protocol::Refusal& refusal : packet.refusals) refuse(refusal, sender);
  for (const protocol::Message& message : packet.messages) admit(message, batch);

  const Task* const slow = waiting_.reason_to_wait(batch);
  if (slow == nullptr) return perform(batch);
  const std::string address = address_of(slow->request);
  wait(std::move(batch), address);
}

void Controller::wait(Batch batch, const std::string& address) {
  // Silence never waits, though the rest of its bundle does.
  const auto last_mute = std::find_if(batch.tasks.rbegin(), batch.tasks.rend(), sets_mute);
  if (last_mute != batch.tasks.rend() && last_mute->request.on()) {
    Batch at_once{batch.sender};
    at_once.tasks.push_back({last_mute->request});
    std::erase_if(batch.tasks, sets_mute);
    perform(at_once);
  }
  if (!waiting_.has_room_for(batch)) {
    return refuse({address, "too much is waiting to be loaded"}, batch.sender);
  }
  batch.mutes_before = mutes_;
  waiting_.push(std::move(batch));
  if (waiting_.size() == 1) work_on_waiting();
}

void Controller::work_on_waiting() {
  for (; waiting_.size() > 0; waiting_.pop()) {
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
                                 waiting_.pop();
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

void Controller::mark(std::vector<std::string> words) {
  if (journal_.room() < kRoomForATask) return;
  journal_.begin();
  journal_.note({{.address = Address::kMarker}, {}, {}, std::move(words)});
  journal_.commit();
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
  journal_.end_excerpt();
}

}  // namespace footfall::control
