# Your terms (ÁSZF), as the bot quotes them. The figures below are placeholders: check each against your own text.
# Give every figure its clause, in quotes. Delete what your terms do not say: the bot then gives the statute, or says
# that staff will tell. Amounts are gross forints. `ugyelet check` names anything that is wrong.
name: Példa Kábel Kft.
edition: Általános Szerződési Feltételek, hatályos 2026. január 1-jétől
example: true  # delete this line once the file holds your own terms
colour: "#1d5c8f"  # of the widget
# privacy_url: https://example.com/adatkezeles  # without it, the widget links a built-in notice
services: [internet, tv, phone]

# A regular expression, and an example that is nobody's real ID.
customer_id: {pattern: '\d{6}', example: "123456"}

# Shown to subscribers. Nothing is ever sent to these addresses.
office:
  phone: +36 1 555 0100
  email: ugyfelszolgalat@example.com
  address: 9999 Példafalva, Minta utca 1.
  hours:
    # mon to sun, or working_days, which takes in the Saturdays that are worked. Public holidays are always closed.
    days: {working_days: "8:00-16:00"}
    closed_on: []  # your own closing days, such as [2027-12-31]
    clause: "1.2"

fault:
  repair: {hours: 72, clause: "6.1"}  # the only deadline that a profile must have
  # investigation: {hours: 48, clause: "6.1"}
  # mass_outage_start: {hours: 4, clause: "6.1"}
  notice: {hours: 24, clause: "6.1"}  # after the repair; 0 for "at once"
  repeat: {hours: 72, clause: "6.1"}  # a fault reported again in this time reopens its ticket
  visit: {hours: 4, earliest: 8, latest: 20, clause: "6.1"}
  # urgent_visit: {hours: 6, fee: 10000, clause: "6.2"}
  call_out: {fee: 5000, clause: "6.2"}  # charged when the fault is the subscriber's
  # Multiples of the daily base, which is a month's fee over `divisor`. base: list_fee, contract_fee or six_month_mean.
  penalty: {late_notice: 1, degraded: 4, outage: 8, base: list_fee, divisor: 30, clause: "7.5"}
penalty_payment: {days: 30, clause: "7.5"}

complaint: {days: 30, clause: "6.3"}  # add notice_days if your terms give more time for writing the answer
# submits_to_conciliation: false  # whether you have made a general submission statement; rejections must say

billing:
  answer: {days: 30, clause: "6.3"}
  five_day_rule: {clause: "6.3"}
  refund: {clause: "6.3"}  # an upheld dispute is credited with interest on the next bill, or paid back on request
  # closed_system: {certified: true, clause: "7.2"}  # true switches the 5-day rule off; unset, the bot states the condition

suspension:
  whole_months: true
  min_months: 1
  max_months_a_year: 6
  # from_first_of_month: true
  # notice_working_days: 5
  # back_within_days: 7
  extends_fixed_term: true
  # ends_by_itself: true  # the service comes back at the end without a new request
  clause: "5.1"
  fees: {once: 3000, monthly: 1000, clause: "díjmelléklet"}  # and reconnection_visit

termination:
  notice: {days: 8, latest_day: 30, clause: "12.1"}
  equipment_return: {days: 8, working_days: false, clause: "12.2"}
  early_exit: {owes: discounts_used, clause: "12.3"}  # or remaining_fees, which the statute does not allow
  # free_exit: {unrepaired_days: 15, more_faults_than: 10, within_days: 90, substandard_days: 30, clause: "12.3"}
  # trial: {days: 14, clause: "2.4"}

# Each takes days or hours, and may have answer_days, fee, fee_clause, fee_note and penalty.
# A late day costs the fee over fee_divisor or, where the fee is 0, daily_multiple daily bases.
requests:
  relocation: {answer_days: 15, days: 30, clause: "9.3", fee: 10000, penalty: {fee_divisor: 3, clause: "7.5"}}
  transfer: {days: 15, clause: "9.3", fee: 3000}
  package_change: {days: 30, clause: "9.3"}
  reconnection: {hours: 72, clause: "5.2", fee: 3000, penalty: {fee_divisor: 3, daily_multiple: 4, clause: "7.5"}}

# Records are kept for the longer of this and the statute.
retention: {fault_years: 2, complaint_years: 3, clause: "10.1"}
