#include "engine/mailbox.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace footfall::engine {

struct Mailbox::Queues {
  moodycamel::ReaderWriterQueue<Command> commands{kCapacity};
  moodycamel::ReaderWriterQueue<std::int64_t> receipts{kCapacity};
  moodycamel::ReaderWriterQueue<Event> events{kCapacity};
  moodycamel::ReaderWriterQueue<Glimpse> glimpses{15};
  // A command sets one parcel free at most, at once or when it has faded out.
  moodycamel::ReaderWriterQueue<Parcel> returns{2 * kCapacity};
};

Mailbox::Mailbox() : queues_(std::make_unique<Queues>()) {}
Mailbox::~Mailbox() = default;

void Mailbox::post(Command command) {
  if (room() == 0 || !queues_->commands.try_enqueue(std::move(command))) {
    throw std::logic_error("a command was posted to a full mailbox");
  }
  ++posted_;
}

std::optional<std::int64_t> Mailbox::take_receipt() {
  std::int64_t frame = 0;
  if (!queues_->receipts.try_dequeue(frame)) return std::nullopt;
  ++receipted_;
  return frame;
}

std::optional<Event> Mailbox::take_event() {
  Event event;
  return queues_->events.try_dequeue(event) ? std::optional(event) : std::nullopt;
}

std::optional<Glimpse> Mailbox::take_glimpse() {
  Glimpse glimpse;
  return queues_->glimpses.try_dequeue(glimpse) ? std::optional(glimpse) : std::nullopt;
}

void Mailbox::report(const Glimpse& glimpse) noexcept { queues_->glimpses.try_enqueue(glimpse); }

void Mailbox::free_returned_parcels() {
  while (queues_->returns.pop()) {
  }
}

Command* Mailbox::due(std::int64_t frame) noexcept {
  if (taken_ == committed_.load(std::memory_order_acquire)) return nullptr;
  Command* const command = queues_->commands.peek();
  return command != nullptr && command->frame < frame ? command : nullptr;
}

void Mailbox::done(std::int64_t frame) noexcept {
  send_back(std::move(queues_->commands.peek()->parcel));
  queues_->commands.pop();
  queues_->receipts.try_enqueue(frame);
  ++taken_;
}

void Mailbox::send_back(Parcel parcel) noexcept {
  if (parcel.index() != 0) queues_->returns.try_enqueue(std::move(parcel));
}

void Mailbox::report(const Event& event) noexcept { queues_->events.try_enqueue(event); }

}  // namespace footfall::engine
