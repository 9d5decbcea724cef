# An example drawn from published terms. The provider does not endorse it.
name: AXIAN Kft.
edition: Általános Szerződési Feltételek, hatályos 2024. október 1-jétől
example: true

# The terms do not give the form of a customer ID: six digits is an assumption.
customer_id: {pattern: '\d{6}', example: "123456"}

office:
  phone: +36 22 515 810
  email: axian@axian.hu
  address: 8000 Székesfehérvár, Sereg utca 1-5.
  hours:
    days: {mon: "8:00-15:00", tue: "8:00-15:00", wed: "8:00-15:00", thu: "8:00-15:00", fri: "8:00-12:00"}
    clause: "1.2"

fault:
  repair: {hours: 72, clause: "3.2.4.1"}
  notice: {hours: 24, clause: "3.2.4.1"}
  repeat: {hours: 72, clause: "3.2.4.3"}
  visit: {hours: 4, earliest: 8, latest: 20, clause: "3.2.4.2"}
  urgent_visit: {hours: 6, fee: 10000, repairs: true, clause: "3.2.6, 2. melléklet"}
  call_out: {fee: 5000, no_access: true, clause: "3.2.6, 2. melléklet"}
  labour: {fee: 3000, clause: "3.2.6, 2. melléklet"}
  ordered_work: {clause: "2. melléklet"}
  consent: {clause: "3.2.4.3"}
  force_majeure: {clause: "3.2.3 c), 9.5.2"}
  penalty: {late_notice: 1, degraded: 4, outage: 8, base: list_fee, clause: "9.5.1"}
penalty_payment: {days: 30, pay_out_above_months: 6, clause: "9.5.2"}

complaint: {days: 30, notice_days: 15, clause: "8.1.4"}

billing:
  answer: {days: 30, clause: "8.1.7"}
  five_day_rule: {clause: "8.1.7"}
  refund: {clause: "8.1.7"}
  shutdown: {clause: "5.1.2"}
  # The terms declare the billing system certified as closed, which switches the 5-day rule off.
  closed_system: {certified: true, clause: "4.5.1"}

suspension:
  whole_months: true
  min_months: 1
  max_months_a_year: 6
  extends_fixed_term: true
  ends_by_itself: true
  back_on: working_day_asked
  clause: "5.1.3"
  fees: {once: 5000, monthly: 1500, reconnection_visit: 4000, clause: "2. melléklet"}

termination:
  notice: {days: 8, latest_day: 30, clause: "7.2.11"}
  equipment_return: {days: 8, clause: "7.2.10"}
  early_exit: {owes: discounts_used, clause: "7.2.2.1"}
  free_exit: {unrepaired_days: 15, more_faults_than: 10, within_days: 90, substandard_days: 30, clause: "7.2.2.2"}
  trial: {days: 14, clause: "3.1.2.10"}
  terms_change: {days: 45, clause: "6.1.1"}
  death: {clause: "7.2.2 c), 7.2.3 c)"}

requests:
  relocation:
    answer_days: 15
    days: 30
    clause: "6.2.3.1"
    from_complete_request: true
    wished_day: {clause: "6.2.3.1 a)"}
    promised_day: {clause: "6.2.3.1 b)"}
    free_while_interrupted: {clause: "6.2.3.1"}
    fee: 50000
    fee_clause: 2. melléklet
    fee_note: ha az új címen van kiépített hozzáférési pont; ha nincs, egyedi ajánlatot adunk
    penalty: {fee_divisor: 3, daily_multiple: 8, clause: "9.5.1 c)"}
  # 6.2.2 promises a penalty for a late transfer, but 9.5.1 gives no rate for it.
  transfer:
    days: 15
    clause: "6.2.2"
    from_complete_request: true
    wished_day: {clause: "6.2.2"}
    fee: 3000
    fee_clause: 2. melléklet
  package_change:
    days: 30
    clause: "6.2.4"
    wished_day: {effect: starts_period, clause: "6.2.4"}
    fee: 6000
    fee_clause: 2. melléklet
    fee_note: negyedévente egyszer díjmentes
  reconnection:
    hours: 72
    clause: "5.2.3"
    from_complete_request: true
    fee: 5000
    fee_clause: 2. melléklet
    fee_note: ha a szolgáltatást korlátoztuk
    penalty: {fee_divisor: 3, daily_multiple: 4, clause: "9.5.1 f)"}

retention: {fault_years: 2, complaint_years: 2, clause: "3.2.5, 8.1.2"}
