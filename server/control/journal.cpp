#include "control/journal.h"

#include "protocol/score.h"

namespace footfall::control {

Journal::Journal(engine::Mailbox& mailbox, Host& host, float sample_rate_hz)
    : mailbox_(mailbox), host_(host), sample_rate_hz_(sample_rate_hz) {
  if (host_.keeps_log()) host_.log(protocol::score_header());
}

void Journal::begin() {
  frame_ = std::max(frame_, host_.now());
  posted_at_frame_ = false;
}

void Journal::commit() {
  mailbox_.commit();
  posted_at_frame_ = false;
}

void Journal::post(const protocol::Action& action, engine::Parcel parcel) {
  mailbox_.post({action, std::move(parcel), frame_});
  ++posted_;
  posted_at_frame_ = true;
}

void Journal::start_excerpt(const std::vector<protocol::Request>& head, Sink sink) {
  excerpt_ = std::move(sink);
  excerpt_command_ = posted_;
  excerpt_frame_ = frame_;
  excerpt_(protocol::score_header());
  for (const protocol::Request& request : head) {
    excerpt_(protocol::score_line(0.0, to_message(request)));
  }
}

void Journal::note(const protocol::Request& request) {
  if (!host_.keeps_log() && !excerpt_) return;
  protocol::Request in_room = request;
  in_room.frame = protocol::Frame::kRoom;
  // A marker does nothing but bring back the frame.
  if (!posted_at_frame_) post({.address = protocol::Address::kMarker});
  unlogged_.push_back({posted_ - 1, protocol::to_message(std::move(in_room))});
}

void Journal::collect() {
  std::string lines;
  while (const std::optional<std::int64_t> frame = mailbox_.take_receipt()) {
    while (!unlogged_.empty() && unlogged_.front().command == receipts_) {
      if (host_.keeps_log()) {
        lines += protocol::score_line(*frame / sample_rate_hz_, unlogged_.front().message);
      }
      if (excerpt_ && receipts_ >= excerpt_command_) {
        excerpt_(protocol::score_line((*frame - excerpt_frame_) / sample_rate_hz_,
                                      unlogged_.front().message));
      }
      unlogged_.pop_front();
    }
    ++receipts_;
  }
  if (!lines.empty()) host_.log(lines);
  mailbox_.free_returned_parcels();
}

void Journal::finish(std::int64_t frames) {
  collect();
  if (!host_.keeps_log()) return;
  const protocol::Request end{{.address = protocol::Address::kEnd}};
  host_.log(protocol::score_line(frames / sample_rate_hz_, protocol::to_message(end)));
}

}  // namespace footfall::control
