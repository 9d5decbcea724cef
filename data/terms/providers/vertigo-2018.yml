# An example drawn from published terms. No provider endorses it.
# The text gives no date of effect: 2018 is the year of the newest packages in its price list.
name: Vertigo Web Kft.
edition: Általános Szerződési Feltételek, a 2018. március 1-jétől rendelhető díjcsomagokkal
example: true
services: [internet]

office:
  phone: +36 62 998 561
  email: support@vertigoweb.hu
  address: 6760 Kistelek, Kossuth u. 6-8.  # the office; letters go to Akácfa u. 6.
  hours:
    days: {working_days: "9:00-16:00"}
    clause: "1.3"

fault:
  investigation: {hours: 48, clause: "6.1.2"}
  # Worded as a target for 80% of faults. It is the only repair time in the text, and 6.1.3 refers to it.
  repair: {hours: 72, clause: "4.1.1"}
  # 7.5.5.1 penalises one notice, "under 6.2.1". 6.1.3 uses that same stale number for the 48-hour notice.
  notice: {hours: 0, penalised: false, clause: "6.1.3"}
  repeat: {hours: 72, clause: "6.1.3"}
  visit: {hours: 4, earliest: 8, latest: 20, clause: "6.1.2"}
  call_out: {fee: 2500, no_access: false, clause: "14.4.1, Egyéb díjtételek melléklet"}
  labour: {fee: 3000, clause: "14.4.1, Egyéb díjtételek melléklet"}
  # The annex prices extra cabling by the hour, plus 300 Ft a metre.
  ordered_work: {clause: Egyéb díjtételek melléklet}
  consent: {ask_within_hours: 48, extends_investigation: true, clause: "6.1.3"}
  force_majeure: {clause: "7.5.5.4"}
  penalty: {late_notice: 2, degraded: 4, outage: 8, base: six_month_mean, notice_days: whole, clause: "7.5.5"}
penalty_payment: {days: 30, clause: "7.5.7"}

complaint: {days: 30, clause: "6.2.1"}

# 6.2.2 has the exception for a certified closed billing system, but does not say whether this one is certified.
billing:
  answer: {days: 30, clause: "6.2.2"}
  five_day_rule: {clause: "6.2.2"}
  refund: {clause: "6.2.2"}
  shutdown: {clause: "5.1.1"}

# By agreement. 5.1.4 allows a fee for restoring the service, but the price list has none.
suspension:
  extends_fixed_term: true
  back_within_days: 7
  clause: "5.1.2, 5.1.4"
  fees: {monthly: 0, clause: "5.1.2"}

termination:
  notice: {days: 8, latest_day: 30, by_agreement: true, in_writing: true, clause: "9.1.1.2"}
  equipment_return: {days: 30, clause: "14.3"}
  # The text contradicts itself: 9.1.2.2 reclaims only the discounts used, as the statute does.
  early_exit: {owes: remaining_fees, clause: "12.1.9"}
  free_exit: {unrepaired_days: 30, counted_from: report, clause: "9.1.2.2"}
  terms_change: {days: 15, clause: "9.2.1"}
  death: {days_after_notice: 8, unless_continued: true, clause: "12.1.2, 12.1.5"}
  withdrawal: {working_days: 8, clause: "2.1.1.3"}

requests:
  # Charged like a new installation, at the prices in the subscriber's own contract (7.1.1.3).
  relocation:
    answer_days: 15
    days: 30
    clause: "9.3.1"
    from_complete_request: true
    wished_day: {within_months: 3, clause: "9.3.1"}
    promised_day: {within_months: 3, clause: "9.3.1"}
    free_while_interrupted: {clause: "9.3.1"}
    penalty: {fee_divisor: 3, clause: "7.5.4"}
  # The transfer is free, so its penalty, a tenth of the fee, comes to nothing.
  transfer:
    days: 15
    clause: "9.3.2"
    from_complete_request: true
    wished_day: {sooner_with_days: 5, clause: "9.3.2"}
    fee: 0
    fee_clause: Egyéb díjtételek melléklet
    penalty: {fee_divisor: 10, clause: "7.5.3"}
  package_change:
    days: 30
    clause: "7.1.6"
    same_speed: {working_days: 5, clause: "7.1.6"}
    wished_day: {effect: none, clause: "7.1.6"}
  # 7.1.7.4 counts from proof that a debt is paid, and mentions a fee that is not in the price list.
  reconnection:
    hours: 72
    clause: "6.3.1"
    from_complete_request: true
    sooner: {working_days: 2, clause: "7.1.7.4"}
    penalty: {fee_divisor: 3, daily_multiple: 4, clause: "7.5.6"}

# For complaints the text gives a period only for recorded calls (6.4).
retention: {fault_years: 1, clause: "6.1.3"}
