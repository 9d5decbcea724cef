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
  # Both are charged, at prices in an annex that the extract leaves out.
  urgent_visit: {hours: 24, clause: hibaelhárítási fejezet}
  call_out: {clause: hibaelhárítási fejezet}
  penalty: {late_notice: 2, degraded: 4, outage: 8, base: contract_fee, clause: kötbérfejezet}
penalty_payment: {days: 30, clause: kötbérfejezet}

complaint: {days: 30, notice_days: 15, clause: panaszkezelési fejezet}

# The text has the exception for a certified closed billing system, but does not say whether this one is certified.
billing:
  answer: {days: 30, clause: díjreklamációs fejezet}
  five_day_rule: {clause: díjreklamációs fejezet}
  refund: {clause: díjreklamációs fejezet}

# Requests appear only in the list of penalties, which gives no deadline for lifting a restriction.
requests:
  relocation:
    days: 30
    clause: kötbérfejezet d) pont
    penalty: {fee_divisor: 3, clause: kötbérfejezet d) pont}
  transfer:
    days: 15
    clause: kötbérfejezet c) pont
    penalty: {fee_divisor: 10, clause: kötbérfejezet c) pont}
  reconnection:
    clause: kötbérfejezet h) pont
    penalty: {fee_divisor: 3, daily_multiple: 4, clause: kötbérfejezet h) pont}

retention: {fault_years: 2, complaint_years: 2, clause: hibaelhárítási és panaszkezelési fejezet}
