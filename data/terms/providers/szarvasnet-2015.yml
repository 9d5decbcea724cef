# An example drawn from published terms. No provider endorses it.
# The text is a notice of changes to the TV and the internet terms, so it holds only the clauses that changed.
# It has no opening hours, no prices (annex 4), no retention periods for records (annex 5; 6.4.2 covers only
# recorded calls) and no deadline for complaints or disputed bills.
name: Szarvasi Általános Informatikai Kft.
edition: Kivonat a 2015. szeptember 1-jétől hatályos Általános Szerződési Feltételek változásaiból
example: true
services: [internet, tv]

# From the letterhead.
office:
  phone: +36 66 313 781
  email: informatika@szarvasnet.hu
  address: 5540 Szarvas, Szabadság u. 21.

fault:
  investigation: {hours: 48, clause: "6.1.1.3"}
  repair: {hours: 72, clause: "6.1.1.4"}
  # Only the internet part gives the 24 hours. The TV part sets a penalty for a late notice without them.
  notice: {hours: 24, services: [internet], clause: "6.1.1.4"}
  repeat: {hours: 72, clause: "6.1.1.7"}
  visit: {hours: 4, earliest: 8, latest: 20, clause: "6.1.1.3"}
  call_out: {no_access: true, clause: "6.1.2.7"}
  ordered_work: {clause: "4. melléklet"}
  consent: {ask_within_hours: 48, clause: "6.1.1.5"}
  force_majeure: {clause: "6.1.1.2"}
  penalty: {late_notice: 2, degraded: 4, outage: 8, base: contract_fee, clause: "7.5.2.3"}
penalty_payment: {days: 30, clause: "6.2.6"}

# The service both stops and comes back on the 1st of a month, hence whole months. A reduced monthly fee is due.
suspension:
  whole_months: true
  from_first_of_month: true
  notice_working_days: 5
  ends_by_itself: true
  back_on: first_of_month
  clause: "5.1.3"

termination:
  notice: {days: 8, latest_day: 30, clause: "12.1.2"}
  equipment_return: {days: 3, working_days: true, late_is_lost: true, clause: "14.1.7"}
  # The text does not say what is owed then; the statute does.
  free_exit: {unrepaired_days: 30, counted_from: report, clause: "9.1.10 i)"}
  death: {clause: "9.1.9 d), 9.1.10 c)"}

requests:
  relocation:
    answer_days: 15
    days: 30
    clause: "9.3.2"
    from_complete_request: true
    wished_day: {within_days: 90, clause: "9.3.2 a)"}
    promised_day: {within_days: 90, clause: "9.3.2 b)"}
    free_while_interrupted: {clause: "9.3.2"}
    penalty: {fee_divisor: 3, clause: "7.5.2.2"}
  transfer:
    days: 15
    clause: "9.3.1"
    from_complete_request: true
    # The parties choose the day, at least 15 days ahead, yet the same clause caps the wait at 15 days.
    wished_day: {clause: "9.3.1"}
    penalty: {fee_divisor: 10, clause: "7.5.2.1"}
  reconnection:
    hours: 72
    clause: "5.2.4"
    from_complete_request: true
    penalty: {fee_divisor: 3, daily_multiple: 4, clause: "7.5.2.4"}
