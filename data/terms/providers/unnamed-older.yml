# An example drawn from published terms. No provider endorses it.
# The text is chapter 6 alone, undated, and does not name its provider: the name here is a placeholder. It has no
# contacts, opening hours, services or prices, and no rules for suspension, termination or requests.
name: Példa Szolgáltató
edition: Általános Szerződési Feltételek, 6. fejezet, keltezés nélkül
example: true

fault:
  # The text of 6.1.3 (1) is missing. The 48 hours stand in the table above it, as the time to start work on one
  # subscriber's outage, and in the exception below it, as the time to report the findings.
  investigation: {hours: 48, clause: "6.1.3"}
  mass_outage_start: {hours: 4, clause: "6.1.3"}
  repair: {hours: 72, clause: "6.1.3 (3)"}
  notice: {hours: 0, clause: "6.1.3 (5)"}
  repeat: {hours: 72, clause: "6.1.3 (10)"}
  # Both are charged, at prices in annex 1. The 6 hours run from the provider's acceptance of the request.
  urgent_visit: {hours: 6, clause: "6.1.2"}
  call_out: {no_access: true, clause: "6.1.2"}
  ordered_work: {clause: "6.1.2"}
  consent: {ask_within_hours: 48, extends_investigation: true, clause: "6.1.3 (4)"}
  force_majeure: {effect: stops_clock, clause: "6.1.2"}
  fee_reduction: {percent: 50, clause: "6.2"}
  penalty: {late_notice: 2, degraded: 4, outage: 8, base: six_month_mean, clause: "6.2.1"}
penalty_payment: {days: 30, pay_out_on_request: true, clause: "6.3.2"}  # the choice is in 6.2.1

complaint: {days: 30, clause: "6.3"}

# 6.3.1 sets no deadline of its own for the answer. It has the exception for a certified closed billing system,
# but does not say whether this one is certified.
billing:
  five_day_rule: {clause: "6.3.1"}
  refund: {clause: "6.3.1"}

retention: {fault_years: 1, complaint_years: 1, clause: "6.1.3 (6), 6.4"}
