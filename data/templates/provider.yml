# Your terms (ÁSZF), as the bot quotes them. The figures below are placeholders: check each against your own text.
# Give every figure its clause, in quotes. Delete what your terms do not say: the bot then gives the statute, or says
# that staff will tell. Amounts are gross forints. `ugyelet check` names anything that is wrong or left unsaid.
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
    # With a lunch break: "8:00-12:00, 13:00-16:00".
    days: {working_days: "8:00-16:00"}
    closed_on: []  # your own closing days, such as [2027-12-31]
    clause: "1.2"

fault:
  repair: {hours: 72, clause: "6.1"}  # the only deadline that a profile must have
  # investigation: {hours: 48, clause: "6.1"}
  # mass_outage_start: {hours: 4, clause: "6.1"}
  # After the repair; 0 for "at once". Add services: [internet] if only some get it, or penalised: false.
  notice: {hours: 24, clause: "6.1"}
  repeat: {hours: 72, clause: "6.1"}  # a fault reported again in this time reopens its ticket
  visit: {hours: 4, earliest: 8, latest: 20, clause: "6.1"}
  # Waiting for a third party. It may have ask_within_hours: 48 and, set to true, late_is_penalised,
  # extends_investigation or stops_penalty.
  consent: {clause: "6.1"}
  force_majeure: {effect: no_penalty, clause: "6.1"}  # or stops_clock
  # fee_reduction: {percent: 50, clause: "6.1"}  # while you cannot undertake a repair
  # urgent_visit: {hours: 6, fee: 10000, repairs: true, clause: "6.2"}  # repairs: false promises only the arrival
  # Charged when the fault is the subscriber's and, with no_access, when the technician cannot get in.
  call_out: {fee: 5000, no_access: true, clause: "6.2"}
  labour: {fee: 3000, clause: "6.2"}  # for each started hour
  ordered_work: {clause: "6.2"}  # work in the home costs the call-out and the labour
  # Multiples of the daily base, which is a month's fee over `divisor`. base: list_fee, contract_fee or six_month_mean.
  # Add notice_days: whole if a late notice is charged only for whole days.
  penalty: {late_notice: 1, degraded: 4, outage: 8, base: list_fee, divisor: 30, clause: "7.5"}
penalty_payment: {days: 30, clause: "7.5"}  # may have pay_out_above_months: 6, pay_out_on_request: true

complaint: {days: 30, clause: "6.3"}  # add notice_days if your terms give more time for writing the answer
# submits_to_conciliation: false  # whether you have made a general submission statement; rejections must say
# consumer_authorities: {Fejér: "address, phone, e-mail"}  # of each county's government office; rejections quote it

billing:
  answer: {days: 30, clause: "6.3"}
  five_day_rule: {clause: "6.3"}
  refund: {clause: "6.3"}  # an upheld dispute is credited with interest on the next bill, or paid back on request
  # rejection_counts_when: sent  # for the 5-day rule; "decided" unless set
  # shutdown: {clause: "5.1"}  # no fee is due for the time of your own shutdown
  # closed_system: {certified: true, clause: "7.2"}  # true switches the 5-day rule off; unset, the bot states the condition

suspension:
  whole_months: true
  min_months: 1
  max_months_a_year: 6
  # from_first_of_month: true
  # notice_working_days: 5
  # back_within_days: 7
  # back_on: working_day_asked  # or first_of_month
  extends_fixed_term: true
  # ends_by_itself: true  # the service comes back at the end without a new request
  clause: "5.1"
  fees: {once: 3000, monthly: 1000, clause: "díjmelléklet"}  # and reconnection_visit

termination:
  notice: {days: 8, latest_day: 30, clause: "12.1"}  # may have by_agreement: true, in_writing: true
  equipment_return: {days: 8, working_days: false, clause: "12.2"}  # may have late_is_lost: true
  early_exit: {owes: discounts_used, clause: "12.3"}  # or remaining_fees, which the statute does not allow
  # The days count from the repair deadline, or with counted_from: report from the report.
  # free_exit: {unrepaired_days: 15, more_faults_than: 10, within_days: 90, substandard_days: 30, clause: "12.3"}
  # extraordinary: {days: 1, clause: "12.3"}  # the notice period after such a fault, if it is shorter
  # trial: {days: 14, clause: "2.4"}  # leaving at once over poor quality
  # withdrawal: {working_days: 8, clause: "2.4"}
  # terms_change: {days: 45, clause: "9.2"}
  # death: {clause: "12.1"}  # ends on that day; or days_after_notice: 8, unless_continued: true

# Each takes days or hours, and may have answer_days, fee, fee_clause, fee_note and penalty.
# A late day costs the fee over fee_divisor or, where the fee is 0, daily_multiple daily bases.
requests:
  relocation:
    answer_days: 15
    days: 30
    clause: "9.3"
    from_complete_request: true  # missing papers restart the time; without this they only stop it
    # The subscriber's later day, and one that you name. Each may have a cap: within_days or within_months.
    wished_day: {clause: "9.3"}
    promised_day: {clause: "9.3"}
    free_while_interrupted: {clause: "9.3"}
    fee: 10000
    penalty: {fee_divisor: 3, clause: "7.5"}
  # wished_day may have sooner_with_days: 5, if a day before the usual time binds with that much notice.
  transfer: {days: 15, clause: "9.3", from_complete_request: true, wished_day: {clause: "9.3"}, fee: 3000}
  # effect: starts_period counts the days from the day wished; effect: none ignores it.
  # It may also have same_speed: {working_days: 5, clause: "9.3"}.
  package_change: {days: 30, clause: "9.3", wished_day: {effect: starts_period, clause: "9.3"}}
  # It may also have sooner: {working_days: 2, clause: "5.2"}, a second promise that carries no penalty.
  reconnection: {hours: 72, clause: "5.2", fee: 3000, penalty: {fee_divisor: 3, daily_multiple: 4, clause: "7.5"}}

# Records are kept for the longer of this and the statute.
retention: {fault_years: 2, complaint_years: 3, clause: "10.1"}
