# An example drawn from published terms. No provider endorses it.
# The text is an undated extract on faults, complaints and penalties. Its sections carry no numbers, so they are
# cited by subject. It has no price list, no list of services, and no rules for suspension or ordinary notice.
name: AXIAN Kft.
edition: Általános Szerződési Feltételek, korábbi, keltezés nélküli kivonat
example: true

office:
  phone: +36 22 515 810
  email: axian@axian.hu
  address: 8000 Székesfehérvár, Sereg utca 1-5.
  hours:
    days: {mon: "8:00-15:00", tue: "8:00-15:00", wed: "8:00-15:00", thu: "8:00-15:00", fri: "8:00-12:00"}
    clause: ügyfélszolgálati fejezet

fault:
  investigation: {hours: 48, clause: hibaelhárítási fejezet}
  repair: {hours: 72, clause: hibaelhárítási fejezet}
  notice: {hours: 24, clause: hibaelhárítási fejezet}
  repeat: {hours: 72, clause: hibaelhárítási fejezet}
  visit: {hours: 4, earliest: 8, latest: 20, clause: hibaelhárítási fejezet}
  # All three are charged, at prices in an annex that the extract leaves out.
  urgent_visit: {hours: 24, repairs: true, clause: hibaelhárítási fejezet}
  call_out: {no_access: true, clause: hibaelhárítási fejezet}
  labour: {clause: hibaelhárítási fejezet}
  consent: {ask_within_hours: 48, clause: hibaelhárítási fejezet}
  force_majeure: {clause: kötbérfejezet}
  penalty: {late_notice: 2, degraded: 4, outage: 8, base: contract_fee, clause: kötbérfejezet}
penalty_payment: {days: 30, clause: kötbérfejezet}

complaint: {days: 30, notice_days: 15, clause: panaszkezelési fejezet}

# The text has the exception for a certified closed billing system, but does not say whether this one is certified.
billing:
  answer: {days: 30, clause: díjreklamációs fejezet}
  five_day_rule: {clause: díjreklamációs fejezet}
  refund: {clause: díjreklamációs fejezet}

# The extract does not list the grounds for such a notice, or what is owed after it.
termination:
  extraordinary: {days: 1, clause: hibás teljesítési fejezet}

# Requests appear only in the list of penalties, which gives no deadline for lifting a restriction.
requests:
  relocation:
    days: 30
    clause: kötbérfejezet d) pont
    wished_day: {within_months: 3, clause: kötbérfejezet d) pont}
    # Point e) gives the day that the provider names no cap of its own: this is the cap of point d).
    promised_day: {within_months: 3, clause: kötbérfejezet e) pont}
    penalty: {fee_divisor: 3, clause: kötbérfejezet d) pont}
  transfer:
    days: 15
    clause: kötbérfejezet c) pont
    from_complete_request: true
    wished_day: {effect: none, clause: kötbérfejezet c) pont}
    penalty: {fee_divisor: 10, clause: kötbérfejezet c) pont}
  reconnection:
    clause: kötbérfejezet h) pont
    penalty: {fee_divisor: 3, daily_multiple: 4, clause: kötbérfejezet h) pont}

retention: {fault_years: 2, complaint_years: 2, clause: hibaelhárítási és panaszkezelési fejezet}
