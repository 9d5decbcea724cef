# Worked cases under the five example terms. They are model-written; no lawyer has checked them.
#
# Each case has a name; under: the providers that it runs under, each with the clause that decides it; the facts;
# then: what happened next; and expect: the result. "none" means that nothing is promised.
#
#   A axian-2024    O axian-older    S szarvasnet-2015    V vertigo-2018    U unnamed-older
#
# Unless a case says otherwise, the year is 2027, times are Budapest time, a step without a time is at 10:00, and
# the monthly fee is 7,500 Ft, so the daily base is 250 Ft. Sums are forints.
#
#   fault        an outage, reported on Monday 02-15 at 14:00: 48 hours end on 02-17, 72 hours on 02-18
#   request      arrives on Monday 02-08: 15 days end on 02-23, 30 days on 03-10
#   termination, dispute, complaint    arrive on Tuesday 06-15; a termination is of a fixed term
#
# "fixed" is a repair with its notice at the same time. A result is as of 12-31, or of the case's own as_of.

repair:
  - name: repaired in the last minute of the 72 hours
    under: &repair {A: 3.2.4.1, O: faults, S: 6.1.1.4, V: 4.1.1, U: 6.1.3 (3)}
    fault: {}
    then: [02-18 14:00 fixed]
    expect: {repair: 02-18 14:00, penalty: 0}
  - name: a minute late is a started day
    under: &late {A: 9.5.1 e), O: penalties g), S: 7.5.2.3, V: 7.5.5.2, U: 6.2.1}
    fault: {}
    then: [02-18 14:01 fixed]
    expect: {penalty: 2000}
  - name: poor service costs half of an outage
    under: *late
    fault: {severity: degraded}
    then: [02-19 14:01 fixed]
    expect: {penalty: 2000, lines: {degraded: 2000}}
  - name: hours are elapsed hours when the clocks go forward
    under: *repair
    fault: {received: 03-26 20:00}
    expect: {repair: 03-29 21:00}
  - name: reported again in the last minute of the 72 hours, the time between is not counted
    under: &repeat {A: 3.2.4.3, O: faults, S: 6.1.1.7, V: 6.1.3, U: 6.1.3 (10)}
    fault: {}
    then: [02-16 14:00 fixed, 02-19 14:00 reported_again, 02-21 14:00 fixed]
    expect: {repair: 02-21 14:00, penalty: 0}
  - name: reported again a minute later, it is another fault
    under: *repeat
    fault: {}
    then: [02-16 14:00 fixed, 02-19 14:01 reported_again]
    expect: {refused: reported_again}
  - name: a fault that gets worse is an outage only from then
    under: *late
    fault: {severity: degraded}
    then: [02-23 14:00 reported_again severity=outage, 02-24 14:00 fixed]
    expect: {penalty: 7000, lines: {degraded: 5000, outage: 2000}}
  - name: the day on which it gets worse is a day of outage
    under: *late
    fault: {severity: degraded}
    then: [02-23 13:59 reported_again severity=outage, 02-24 14:00 fixed]
    expect: {lines: {degraded: 4000, outage: 4000}}
  - name: a fault that got worse before it was late is an outage throughout
    under: *late
    fault: {severity: degraded}
    then: [02-17 reported_again severity=outage, 02-20 14:00 fixed]
    expect: {lines: {outage: 4000}}
  - name: an outage that comes back as poor service
    under: *late
    fault: {}
    then: [02-19 14:00 fixed, 02-20 14:00 reported_again severity=degraded, 02-22 14:00 fixed]
    expect: {lines: {degraded: 2000, outage: 2000}}
  - name: a corrected severity holds from the start
    under: *late
    fault: {severity: degraded}
    then: [02-23 14:00 corrected severity=outage, 02-24 14:00 fixed]
    expect: {penalty: 12000}

notices:
  - name: not our fault, found in time and told late
    under: &finding {O: faults and penalties f), S: 6.1.1.3 and 6.2.5 c), U: 6.1.3 (1) and 6.2.1}
    fault: {}
    then: [02-17 11:00 not_our_fault, 02-19 11:00 notified]
    expect: {repair_notice: 02-17 14:00, penalty: 1000}
  - name: the same, where only whole late days count
    under: {V: 6.1.2 and 7.5.5.1}
    fault: {}
    then: [02-17 11:00 not_our_fault, 02-19 11:00 notified]
    expect: {repair_notice: 02-17 14:00, penalty: 500}
  - name: the same, where the notice has 72 hours
    under: {A: 3.2.4.1 b) and 9.5.1 d)}
    fault: {}
    then: [02-17 11:00 not_our_fault, 02-19 11:00 notified]
    expect: {repair_notice: 02-18 14:00, penalty: 250}
  - name: not our fault, told in the last minute of the 48 hours
    under: *finding
    fault: {}
    then: [02-17 14:00 not_our_fault, 02-17 14:00 notified]
    expect: {penalty: 0}
  - name: not our fault, found and told between the 48 and the 72 hours
    under: *finding
    fault: {}
    then: [02-18 09:00 not_our_fault, 02-18 09:00 notified]
    expect: {penalty: 500}
  - name: one notice is charged once
    under: *finding
    fault: {}
    then: [02-19 11:00 investigated, 02-19 11:00 not_our_fault, 02-19 11:00 notified]
    expect: {lines: {late_notice: 1000}}
  - name: a visit's slot is owed in 48 hours
    under: *finding
    fault: {}
    then: [02-18 08:00 visit_scheduled, 02-18 11:00 fixed]
    expect: {investigation: 02-17 14:00, lines: {late_investigation: 500}}
  - name: an investigation in time does not excuse a late slot
    under: *finding
    fault: {}
    then: [02-16 investigated, 02-18 08:00 visit_scheduled, 02-18 11:00 fixed]
    expect: {penalty: 500}
  - name: a slot given in time is the notice, whatever the visit finds
    under: *finding
    fault: {}
    then: [02-17 14:00 visit_scheduled, 02-18 11:00 not_our_fault, 02-18 11:00 notified]
    expect: {penalty: 0}
  - name: a late slot is charged, and the finding after it is not
    under: *finding
    fault: {}
    then: [02-18 08:00 visit_scheduled, 02-19 16:00 not_our_fault, 02-19 16:00 notified]
    expect: {lines: {late_investigation: 500}}
  - name: no notice is owed for the provider's own fault that needs no visit
    under: {O: faults, S: 6.1.1.3, V: 6.1.2, U: 6.1.3 (1)}
    fault: {}
    then: [02-18 08:00 investigated, 02-18 11:00 fixed]
    expect: {penalty: 0}
  - name: there is no 48-hour step
    under: {A: 3.2.4.1}
    fault: {}
    then: [02-18 08:00 visit_scheduled, 02-18 11:00 fixed]
    expect: {investigation: none, penalty: 0}
  - name: told of the repair in the last minute of the 24 hours
    under: {A: 3.2.4.1, O: faults, S: 6.1.1.4}
    fault: {service: internet}
    then: [02-16 11:00 repaired, 02-17 11:00 notified]
    expect: {repair_notice: 02-17 11:00, penalty: 0}
  - name: told of the repair on the third late day
    under: {O: penalties f), S: 6.2.5 c)}
    fault: {service: internet+tv}
    then: [02-16 11:00 repaired, 02-19 12:30 notified]
    expect: {penalty: 1500}
  - name: the terms for television promise no notice of a repair
    under: {S: 6.1.1.4 of the television part}
    fault: {service: tv}
    then: [02-16 11:00 repaired, 02-19 12:30 notified]
    expect: {repair_notice: none, penalty: 0}
  - name: a notice due at once is in time for an hour
    under: {U: 6.1.3 (5)}
    fault: {}
    then: [02-16 11:00 repaired, 02-16 12:00 notified]
    expect: {penalty: 0}
  - name: and late after it
    under: {U: 6.1.3 (5) and 6.2.1}
    fault: {}
    then: [02-16 11:00 repaired, 02-16 12:30 notified]
    expect: {penalty: 500}
  - name: a late notice of a repair carries no penalty
    under: {V: 7.5.5.1}
    fault: {}
    then: [02-16 11:00 repaired, 02-19 12:30 notified]
    expect: {repair_notice: 02-16 12:00, penalty: 0}

stops:
  - name: a visit that the subscriber puts off stops the clock
    under: &visits {A: 3.2.4.3, O: faults, S: 6.1.1.6, V: 6.1.3, U: 6.1.3 (8)}
    fault: {}
    then: [02-18 08:00 paused reason=visit_declined, 02-20 08:00 resumed, 02-20 14:00 fixed]
    expect: {repair: 02-20 14:00, penalty: 0}
  - name: a visit that fails after the deadline stops the penalty
    under: {A: 3.2.3 f), O: faults, S: 6.1.1.6, V: 6.3.1, U: 6.2 f)}
    fault: {}
    then: [02-19 14:00 paused reason=visit_failed, 02-25 14:00 fixed]
    expect: {repair: 02-18 14:00, penalty: 2000}
  - name: missing papers cannot stop a fault's clock
    under: *visits
    fault: {}
    then: [02-16 14:00 paused reason=documents]
    expect: {refused: paused}
  - name: a request that waited for papers and turns out to be a fault was never stopped
    under: *visits
    request: {request_type: other, severity: outage, received: 02-15 14:00}
    then: [02-16 14:00 paused reason=documents, 02-20 14:00 kind_changed kind=fault_report, 02-20 16:00 fixed]
    expect: {repair: 02-18 14:00, penalty: 6000}
  - name: a pause that gives no reason stops the clock
    under: *visits
    fault: {}
    then: [02-16 14:00 paused, 02-20 14:00 resumed, 02-20 16:00 fixed]
    expect: {repair: 02-22 14:00, penalty: 0}
  - name: consent asked in the last minute of the 48 hours stops the clock
    under: &consent {A: 3.2.4.3, O: faults, S: 6.1.1.5, V: 6.1.3, U: 6.1.3 (4)}
    fault: {}
    then: [02-17 14:00 paused reason=third_party, 02-20 14:00 resumed, 02-21 14:00 fixed]
    expect: {repair: 02-21 14:00, penalty: 0}
  - name: consent asked a minute later does not
    under: {O: faults, S: 6.1.1.5, V: 6.1.3, U: 6.1.3 (4)}
    fault: {}
    then: [02-17 14:01 paused reason=third_party, 02-20 14:00 resumed, 02-21 14:00 fixed]
    expect: {repair: 02-18 14:00, penalty: 6000}
  - name: consent may be asked in hour 70
    under: {A: 3.2.4.3}
    fault: {}
    then: [02-18 12:00 paused reason=third_party, 02-25 14:00 fixed]
    expect: {repair: 02-25 16:00, penalty: 0}
  - name: consent asked after the deadline stops no penalty
    under: *consent
    fault: {}
    then: [02-19 14:00 paused reason=third_party, 02-25 14:00 fixed]
    expect: {repair: 02-18 14:00, penalty: 14000}
  - name: waiting for consent extends the 48 hours too
    under: {V: 6.1.3, U: 6.1.3 (4)}
    fault: {}
    then: [02-16 14:00 paused reason=third_party, 02-19 14:00 resumed, 02-19 15:00 investigated, 02-19 15:00 visit_scheduled, 02-20 fixed]
    expect: {investigation: 02-20 14:00, penalty: 0}
  - name: waiting for consent extends only the 72 hours
    under: {O: faults, S: 6.1.1.5}
    fault: {}
    then: [02-16 14:00 paused reason=third_party, 02-19 14:00 resumed, 02-19 15:00 visit_scheduled, 02-20 fixed]
    expect: {investigation: 02-17 14:00, repair: 02-21 14:00, penalty: 1500}
  - name: a third party's consent cannot stop a relocation's clock
    under: &move {A: 6.2.3.1, O: penalties d), S: 9.3.2, V: 9.3.1}
    request: {request_type: relocation}
    then: [02-15 paused reason=third_party]
    expect: {refused: paused}
  - name: a visit put off cannot stop a reconnection's clock
    under: &reconnection {A: 5.2.3, S: 5.2.4, V: 6.3.1}
    request: {request_type: reconnection}
    then: [02-09 paused reason=visit_declined]
    expect: {refused: paused}
  - name: a relocation first taken for a fault does not keep the fault's stop
    under: {A: 6.2.3.1 and 9.5.1 c)}
    fault: {request_type: relocation, received: 02-08}
    then: [02-15 paused reason=third_party, 03-01 kind_changed kind=request, 03-16 carried_out]
    expect: {fulfilment: 03-10, penalty: 100000}
  - name: the 15 days of a transfer run from the complete request
    under: {O: penalties c), S: 9.3.1, V: 9.3.2}
    request: {request_type: transfer, request_fee: 4000}
    then: [02-15 paused reason=documents, 03-01 resumed, 03-16 carried_out]
    expect: {fulfilment: 03-16, penalty: 0}
  - name: and a day more is late
    under: {O: penalties c), S: 9.3.1 and 7.5.2.1, V: 9.3.2 and 7.5.3}
    request: {request_type: transfer, request_fee: 4000}
    then: [02-15 paused reason=documents, 03-01 resumed, 03-17 carried_out]
    expect: {penalty: 400}
  - name: a relocation's times run from the complete request
    under: {A: 6.2.3.1, S: 9.3.2, V: 9.3.1}
    request: {request_type: relocation}
    then: [02-15 paused reason=documents, 03-01 resumed]
    expect: {answer: 03-16, fulfilment: 03-31}
  - name: where the text does not speak of a complete request, missing papers only stop the clock
    under: {O: penalties d)}
    request: {request_type: relocation}
    then: [02-15 paused reason=documents, 03-01 resumed]
    expect: {fulfilment: 03-24}

exemptions:
  - name: a fault caused by a flood earns no penalty
    under: {A: 3.2.3 c) and 9.5.2, O: end of penalties, S: 6.1.1.2, V: 7.5.5.4}
    fault: {}
    then: [02-23 14:00 fixed exemption=force_majeure]
    expect: {penalty: 0}
  - name: the same fault without the flood
    under: *late
    fault: {}
    then: [02-23 14:00 fixed]
    expect: {penalty: 10000}
  - name: the provider is not late only while the flood is in its way
    under: {U: 6.1.2}
    fault: {}
    then: [02-15 14:00 paused reason=force_majeure, 02-19 14:00 resumed, 02-23 14:00 fixed]
    expect: {repair: 02-22 14:00, penalty: 2000}
  - name: a subscriber who gives up keeps what has accrued
    under: {A: 9.5.2, O: end of penalties, S: 6.2.6, V: 7.5.7, U: 6.3.2}
    fault: {}
    then: [02-25 14:00 withdrawn]
    expect: {penalty: 14000, pay_by: 03-27}
  - name: a duplicate earns nothing
    under: *late
    fault: {}
    then: [02-25 14:00 withdrawn exemption=duplicate]
    expect: {penalty: 0}
  - name: a relocation that is given up keeps what has accrued
    under: {A: 9.5.1 c) and 9.5.2}
    request: {request_type: relocation}
    then: [02-10 answered, 03-19 withdrawn]
    expect: {penalty: 150000}
  - name: a refused relocation earns nothing
    under: {A: 9.5.1 c), O: penalties d), S: 7.5.2.2, V: 7.5.4}
    request: {request_type: relocation, request_fee: 12000}
    then: [03-19 rejected]
    expect: {penalty: 0}

payment:
  - name: a missed deadline without a penalty does not start the 30 days
    under: {V: 7.5.7}
    fault: {}
    then: [02-18 08:00 visit_scheduled, 03-25 14:00 fixed]
    expect: {penalty: 70000, pay_by: 04-24}
  - name: each line is paid within 30 days of the end of its own breach
    under: {O: end of penalties, S: 6.2.6, U: 6.3.2}
    fault: {}
    then: [02-18 08:00 visit_scheduled, 03-25 14:00 fixed]
    expect: {pay_lines_by: {outage: 04-24, late_investigation: 03-20}, pay_by: 03-20}
  - name: a penalty above six monthly fees is paid out
    under: {A: 9.5.2}
    fault: {received: 02-01}
    then: [03-01 fixed]
    expect: {penalty: 50000, payout: above_limit}
  - name: six monthly fees exactly are credited
    under: {A: 9.5.2}
    payout: {total: 45000}
    expect: {way: credit}
  - name: there is no such limit
    under: {O: end of penalties, S: 6.2.6, V: 7.5.7}
    payout: {total: 50000}
    expect: {way: credit}
  - name: the subscriber chooses
    under: {U: 6.2.1}
    payout: {total: 2000}
    expect: {way: choice}
  - name: once the contract has ended it is paid out
    under: {A: 9.5.2 b), O: end of penalties, S: 6.2.6 b), V: 7.5.7, U: 6.3.2 b)}
    payout: {total: 2000, contract_ended: true}
    expect: {way: contract_ended}

relocation:
  - name: done on the 30th day
    under: *move
    request: {request_type: relocation, request_fee: 12000}
    then: [03-10 23:59 carried_out]
    expect: {fulfilment: 03-10, penalty: 0}
  - name: done on the 31st day
    under: *move
    request: {request_type: relocation, request_fee: 12000}
    then: [03-11 carried_out]
    expect: {penalty: 4000}
  - name: done on the day wished
    under: &wished {A: 6.2.3.1 a), O: penalties d), S: 9.3.2 a), V: 9.3.1}
    request: {request_type: relocation, start_date: 04-20, request_fee: 12000}
    then: [02-10 answered, 04-20 carried_out]
    expect: {fulfilment: 04-20, penalty: 0}
  - name: done two days after the day wished
    under: {A: 6.2.3.1 a) and 9.5.1 c)}
    request: {request_type: relocation, start_date: 04-20}
    then: [02-10 answered, 04-22 carried_out]
    expect: {penalty: 33333}
  - name: a day wished within the 30 days does not shorten them
    under: *wished
    request: {request_type: relocation, start_date: 02-20}
    expect: {fulfilment: 03-10}
  - name: a day wished beyond three months is held to the cap
    under: {O: penalties d), V: 9.3.1}
    request: {request_type: relocation, start_date: 05-09}
    expect: {fulfilment: 05-08}
  - name: the 90th day can be wished
    under: {A: 6.2.3.1 a), S: 9.3.2 a)}
    request: {request_type: relocation, start_date: 05-09}
    expect: {fulfilment: 05-09}
  - name: the 91st cannot
    under: {S: 9.3.2 a)}
    request: {request_type: relocation, start_date: 05-10}
    expect: {fulfilment: 05-09}
  - name: a move in December, asked for in June, is held to the cap
    under: {V: 9.3.1}
    request: {request_type: relocation, start_date: 12-01, received: 06-15}
    expect: {fulfilment: 09-15}
  - name: the day wished has no cap
    under: {A: 6.2.3.1 a)}
    request: {request_type: relocation, start_date: 12-01}
    expect: {fulfilment: 12-01}
  - name: done on the later day that the answer named
    under: &named {A: 6.2.3.1 b), O: penalties e), S: 9.3.2 b), V: 9.3.1}
    request: {request_type: relocation, request_fee: 12000}
    then: [02-10 answered promised_date=04-15, 04-15 carried_out]
    expect: {fulfilment: 04-15, penalty: 0}
  - name: done a day after it
    under: *named
    request: {request_type: relocation, request_fee: 12000}
    then: [02-10 answered promised_date=04-15, 04-16 carried_out]
    expect: {penalty: 4000}
  - name: the day named is held to the cap
    under: {O: penalties d) and e), V: 9.3.1}
    request: {request_type: relocation}
    then: [02-10 answered promised_date=06-01]
    expect: {fulfilment: 05-08}
  - name: a day first named when the move is already late changes nothing
    under: *named
    request: {request_type: relocation}
    then: [03-11 answered promised_date=04-15]
    expect: {fulfilment: 03-10}
  - name: a silent text promises nothing
    under: {U: silent}
    request: {request_type: relocation, start_date: 04-20}
    expect: {fulfilment: none, penalty: none}

other requests:
  - name: a transfer on the later day wished
    under: {A: 6.2.2, S: 9.3.1, V: 9.3.2}
    request: {request_type: transfer, start_date: 03-31}
    then: [03-31 carried_out]
    expect: {fulfilment: 03-31, late: []}
  - name: it earns no penalty
    under: {S: 9.3.1}
    request: {request_type: transfer, start_date: 03-31, request_fee: 4000}
    then: [03-31 carried_out]
    expect: {penalty: 0}
  - name: a transfer from 16 August is not promised for June
    under: {A: 6.2.2}
    request: {request_type: transfer, start_date: 08-16, received: 06-15}
    expect: {fulfilment: 08-16}
  - name: a transfer has no day wished
    under: {O: penalties c)}
    request: {request_type: transfer, start_date: 03-31}
    expect: {fulfilment: 02-23}
  - name: a sooner day binds, given five days' notice
    under: {V: 9.3.2}
    request: {request_type: transfer, start_date: 02-16}
    then: [02-22 carried_out]
    expect: {fulfilment: 02-16, late: [fulfilment]}
  - name: five days are enough
    under: {V: 9.3.2}
    request: {request_type: transfer, start_date: 02-13}
    expect: {fulfilment: 02-13}
  - name: four days are not
    under: {V: 9.3.2}
    request: {request_type: transfer, start_date: 02-12}
    expect: {fulfilment: 02-23}
  - name: a sooner day does not bind
    under: {A: 6.2.2, S: 9.3.1}
    request: {request_type: transfer, start_date: 02-16}
    expect: {fulfilment: 02-23}
  - name: a package changes within 30 days of the day wished
    under: {A: 6.2.4}
    request: {request_type: package_change, start_date: 04-06}
    then: [04-20 carried_out]
    expect: {fulfilment: 05-06, late: []}
  - name: a package from 1 September
    under: {A: 6.2.4}
    request: {request_type: package_change, start_date: 09-01, received: 06-15}
    expect: {fulfilment: 10-01}
  - name: a package change has no day wished
    under: {V: 7.1.6}
    request: {request_type: package_change, start_date: 04-06}
    expect: {fulfilment: 03-10}
  - name: a package of the same speed takes five working days
    under: {V: 7.1.6}
    request: {request_type: package_change, speed: same}
    expect: {fulfilment: 02-15}
  - name: a restriction is lifted in 72 hours
    under: {A: 5.2.3, S: 5.2.4}
    request: {request_type: reconnection, received: 06-15 10:03}
    expect: {fulfilment: 06-18 10:03}
  - name: two working days from proof of payment come first, and carry no penalty
    under: {V: 7.1.7.4 and 6.3.1}
    request: {request_type: reconnection, request_fee: 3000, received: 06-15 10:03}
    then: [06-18 10:03 carried_out]
    expect: {fulfilment: 06-17, penalty: 0}
  - name: the penalty starts with the 73rd hour
    under: {A: 9.5.1 f), S: 7.5.2.4, V: 7.5.6}
    request: {request_type: reconnection, request_fee: 3000, received: 06-15 10:03}
    then: [06-18 10:04 carried_out]
    expect: {penalty: 1000}
  - name: over a weekend the 72 hours come first
    under: {V: 6.3.1}
    request: {request_type: reconnection, received: 06-18}
    expect: {fulfilment: 06-21 10:00}
  - name: a reconnection has no deadline
    under: {O: penalties h), U: silent}
    request: {request_type: reconnection}
    expect: {fulfilment: none}

suspension:
  - name: back within seven days
    under: {V: 5.1.4}
    request: {request_type: resumption, received: 06-15}
    expect: {fulfilment: 06-22}
  - name: back on the next 1st, asked five working days ahead
    under: {S: 5.1.3}
    request: {request_type: resumption, received: 06-24}
    expect: {fulfilment: 07-01}
  - name: asked four working days ahead, a month later
    under: {S: 5.1.3}
    request: {request_type: resumption, received: 06-25}
    expect: {fulfilment: 08-01}
  - name: back on the working day asked
    under: {A: 5.1.3}
    request: {request_type: resumption, start_date: 06-17, received: 06-15}
    expect: {fulfilment: 06-17}
  - name: asked for a Saturday, back by Monday
    under: {A: 5.1.3}
    request: {request_type: resumption, start_date: 06-19, received: 06-15}
    expect: {fulfilment: 06-21}
  - name: coming back has no deadline
    under: {O: silent, U: silent}
    request: {request_type: resumption, start_date: 06-17, received: 06-15}
    expect: {fulfilment: none}
  - name: after January to May, one month of the year is left
    under: {A: 5.1.3}
    suspension: {start: 07-01, months: 4, earlier: [[01-01, 05-31]]}
    expect: {left: 1, months: 1, cost: 6500}
  - name: after January to June, none is
    under: {A: 5.1.3}
    suspension: {start: 08-01, months: 1, earlier: [[01-01, 06-30]]}
    expect: {left: 0, months: 0}
  - name: last year's months do not count
    under: {A: 5.1.3}
    suspension: {start: 07-01, months: 4, earlier: [[2026-09-01, 02-28]]}
    expect: {left: 4, months: 4, cost: 11000}
  - name: the last month of this year's cap runs on into the next year's
    under: {A: 5.1.3}
    suspension: {start: 12-01, months: 8, earlier: [[01-01, 05-31]]}
    expect: {months: 7}
  - name: there is no cap
    under: {O: silent, S: 5.1.3, V: 5.1.2, U: silent}
    suspension: {start: 07-01, months: 4, earlier: [[01-01, 05-31]]}
    expect: {left: none, months: 4}

termination:
  - name: leaving a fixed term for no ground
    under: {A: 7.2.2.1, O: &early Eht. 134 (15a), S: *early, V: *early, U: *early}
    termination: {}
    expect: {contract_end: 06-23, owes: discounts_used}
  - name: the equipment is due in three working days
    under: {S: 14.1.7}
    termination: {}
    expect: {equipment_return: 06-28}
  - name: the equipment is due in 30 days
    under: {V: "14.3"}
    termination: {}
    expect: {equipment_return: 07-23}
  - name: an open-ended contract can end today, and nothing is owed
    under: {A: &open Eht. 134 (1), O: *open, S: *open, V: *open, U: *open}
    termination: {contract_type: open_ended, end_date: 06-15}
    expect: {contract_end: 06-15, allowed: true, owes: nothing}
  - name: a day of one's choice needs the provider's agreement
    under: {V: 9.1.1.2}
    termination: {end_date: 07-15}
    expect: {allowed: true, by_agreement: true}
  - name: the 30th day is a right
    under: {A: 7.2.11, S: 12.1.2}
    termination: {end_date: 07-15}
    expect: {allowed: true, by_agreement: false}
  - name: the 31st is not
    under: {A: 7.2.11, S: 12.1.2, V: 9.1.1.2}
    termination: {end_date: 07-16}
    expect: {allowed: false}
  - name: leaving after a price rise
    under: &change {A: 6.1.1, O: &rise Eht. 132 (5) and 134 (15), S: *rise, V: *rise, U: *rise}
    termination: {ground: terms_change, ground_date: 06-02}
    expect: {contract_end: 06-15, owes: device_discount, open_until: 07-17}
  - name: the equipment follows the earlier end
    under: {A: 7.2.10}
    termination: {ground: terms_change, ground_date: 06-02}
    expect: {equipment_return: 06-23}
  - name: on the 45th day after the notice
    under: *change
    termination: {ground: terms_change, ground_date: 05-01}
    expect: {contract_end: 06-15, owes: device_discount}
  - name: on the 46th
    under: *change
    termination: {ground: terms_change, ground_date: 04-30}
    expect: {contract_end: 06-23, owes: discounts_used, obstacle: too_late}
  - name: a 45th day on a Saturday moves to Monday
    under: {A: Ptk. 8:3}
    termination: {ground: terms_change, ground_date: 06-02, received: 07-19}
    expect: {contract_end: 07-19, owes: device_discount}
  - name: notice for the end of the term, months ahead
    under: &term {A: 7.2.2, O: &end Eht. 134 (14a), S: *end, V: *end, U: *end}
    termination: {ground: term_end, ground_date: 09-30}
    expect: {contract_end: 09-30, allowed: true, owes: nothing}
  - name: for a term that ends in three days
    under: *term
    termination: {ground: term_end, ground_date: 06-18}
    expect: {contract_end: 06-18, owes: nothing}
  - name: for a term that ended yesterday, which left an open-ended contract
    under: *term
    termination: {ground: term_end, ground_date: 06-14, end_date: 06-15}
    expect: {allowed: true, owes: nothing, obstacle: term_over}
  - name: ordinary notice for the term's last day reclaims nothing
    under: *term
    termination: {term_end: 06-30, end_date: 06-30}
    expect: {contract_end: 06-30, owes: nothing}
  - name: for the day before, it does
    under: *term
    termination: {term_end: 06-30, end_date: 06-29}
    expect: {contract_end: 06-29, owes: discounts_used}
  - name: a term's end that has passed does not override a subscriber who says that they are in a term
    under: *term
    termination: {term_end: 01-31}
    expect: {contract_end: 06-23, owes: discounts_used}
  - name: on the 15th day after a refused relocation
    under: &refusal {A: 6.2.3, O: &refused Eht. 132 (13), S: *refused, V: *refused, U: *refused}
    termination: {ground: relocation_refused, ground_date: 05-31}
    expect: {contract_end: 06-15, owes: nothing}
  - name: on the 16th
    under: *refusal
    termination: {ground: relocation_refused, ground_date: 05-30}
    expect: {contract_end: 06-23, owes: discounts_used, obstacle: too_late}
  - name: poor quality on the 14th day of the service
    under: {A: 3.1.2.10}
    termination: {ground: poor_start, ground_date: 06-01}
    expect: {contract_end: 06-15, owes: nothing}
  - name: on the 15th
    under: {A: 3.1.2.10}
    termination: {ground: poor_start, ground_date: 05-31}
    expect: {contract_end: 06-23, owes: discounts_used, obstacle: too_late}
  - name: poor quality in the first days is no ground
    under: {O: silent, S: silent, V: silent, U: silent}
    termination: {ground: poor_start, ground_date: 06-08}
    expect: {contract_end: 06-23, owes: discounts_used, obstacle: not_in_terms}
  - name: a consumer may withdraw in eight working days, the day of activation being the first
    under: {V: 2.1.1.3}
    withdrawal: {activated: 06-08}
    expect: {until: 06-17}
  - name: death ends the contract on its own day, which makes nobody late
    under: {A: 7.2.2 c), S: 9.1.10 c)}
    termination: {ground: death, ground_date: 06-03}
    as_of: 06-16
    expect: {contract_end: 06-03, owes: nothing, late: []}
  - name: death takes effect on the 8th day after the provider learns of it
    under: {V: 12.1.5}
    termination: {ground: death, ground_date: 06-03}
    expect: {contract_end: 06-23, owes: nothing}
  - name: death under a silent text is left to staff
    under: {O: silent, U: silent}
    termination: {ground: death, ground_date: 06-03}
    expect: {contract_end: 06-23, owes: unknown, obstacle: not_in_terms}

unrepaired faults:
  - name: a fault reported 30 days ago frees from the term
    under: &thirty {S: 9.1.10 i) and Eht. 134 (15), V: 9.1.2.2}
    termination: {ground: unrepaired_fault, ground_date: 05-16}
    expect: {contract_end: 06-23, owes: device_discount}
  - name: one reported 29 days ago does not
    under: *thirty
    termination: {ground: unrepaired_fault, ground_date: 05-17}
    expect: {owes: discounts_used, obstacle: too_early}
  - name: 15 days past the repair deadline
    under: {A: 7.2.2.2 a)}
    termination: {ground: unrepaired_fault, ground_date: 05-28}
    expect: {contract_end: 06-23, owes: device_discount}
  - name: 14 days past it
    under: {A: 7.2.2.2 a)}
    termination: {ground: unrepaired_fault, ground_date: 05-29}
    expect: {owes: discounts_used, obstacle: too_early}
  - name: an extraordinary notice ends the term on the next day
    under: {O: faulty performance}
    termination: {ground: unrepaired_fault}
    expect: {contract_end: 06-16, owes: unknown}
  - name: the register shows the right 30 days after the report
    under: *thirty
    fault: {}
    as_of: 03-17 14:01
    expect: {may_leave: true}
  - name: and not before
    under: *thirty
    fault: {}
    as_of: 03-17 13:59
    expect: {may_leave: false}

estimates:
  - name: a week's outage that was never reported
    under: {A: 3.2.3 d), O: end of penalties, S: 6.1.1.4, V: 7.5.5.4, U: 6.2 d)}
    estimate: {reported: false}
    expect: {outcome: unreported, amount: 0}
  - name: out on 05-03, reported on 05-08, repaired on 05-10
    under: *repair
    estimate: {reported: true, hours_since_report: 48}
    expect: {outcome: in_time, amount: 0}
  - name: 73 hours from the report
    under: *late
    estimate: {reported: true, hours_since_report: 73}
    expect: {outcome: penalty, amount: 2000}
  - name: six days without service, and no word of a report
    under: *repair
    estimate: {}
    expect: {outcome: needs, needs: [reported, since_report]}
  - name: the fee without discounts counts
    under: {A: 9.5.1 e)}
    estimate: {hours_late: 48, monthly_fee: 4500, list_fee: 7500, discounted: true}
    expect: {amount: 4000}
  - name: a discounted fee alone is not enough
    under: {A: 9.5.1 e)}
    estimate: {hours_late: 48, monthly_fee: 4500, discounted: true}
    expect: {needs: [list_fee]}
  - name: the fee that is paid counts
    under: {O: penalties g), S: 7.5.2.3, V: 7.5.5.3, U: 6.2.1}
    estimate: {hours_late: 48, monthly_fee: 4500, list_fee: 7500, discounted: true}
    expect: {amount: 2400}
  - name: eight days after a storm
    under: {A: 3.2.3 c), O: end of penalties, S: 6.1.1.2, V: 7.5.5.4, U: 6.1.2}
    estimate: {reported: true, hours_since_report: 192, force_majeure: true}
    expect: {outcome: force_majeure}
  - name: an announced shutdown of four days gives the month's fee back
    under: &shutdown {A: 5.1.2, O: &month Eht. 136 (2), S: *month, V: *month, U: *month}
    shutdown: {hours: 96}
    expect: {outcome: whole_month, amount: 7500}
  - name: so does one of 49 hours
    under: *shutdown
    shutdown: {hours: 49}
    expect: {outcome: whole_month}
  - name: one of 48 hours is free only for its own time
    under: {A: 5.1.2, V: 5.1.1}
    shutdown: {hours: 48}
    expect: {outcome: for_the_time}

fees:
  - name: 90 minutes on the subscriber's own computer
    under: {A: "3.2.6; annex 2, items 11 and 13"}
    visit: {minutes: 90}
    expect: {total: 11000, no_access: true}
  - name: 60 minutes are one hour
    under: {A: "annex 2, item 13"}
    visit: {minutes: 60}
    expect: {total: 8000}
  - name: 90 minutes, and no charge for a locked door
    under: {V: 14.4.1 and the annex of other fees}
    visit: {minutes: 90}
    expect: {total: 8500, no_access: false}
  - name: call-out and labour are charged, at prices that the text leaves out
    under: {O: faults}
    visit: {minutes: 90}
    expect: {total: none, charges_labour: true}
  - name: only a call-out is named
    under: {S: 6.1.2.7, U: 6.1.2}
    visit: {minutes: 90}
    expect: {total: none, charges_labour: false, no_access: true}
  - name: moving the modem to another room is a call-out and an hour, not a relocation
    under: {A: "annex 2, items 7 and 13"}
    visit: {minutes: 30, ordered: true}
    expect: {total: 8000}

disputes:
  - name: lodged after the due date, it still bars termination
    under: &dispute {O: billing, S: Eht. 138 (3)-(4), V: 6.2.2 and 9.1.2.3.1, U: 6.3.1}
    dispute: {due_date: 06-10}
    expect: {bars_termination: true, deferral: lodged_late}
  - name: lodged on the due date, it also defers the item
    under: *dispute
    dispute: {due_date: 06-15}
    then: [06-25 upheld]
    expect: {bars_termination: true, deferral: deferred, pay_by: 06-25}
  - name: a due date on a holiday moves
    under: *dispute
    dispute: {due_date: 03-15, received: 03-16}
    as_of: 03-17
    expect: {deferral: pending}
  - name: but only to the next working day
    under: *dispute
    dispute: {due_date: 03-15, received: 03-17}
    expect: {deferral: lodged_late}
  - name: day 5 is a Sunday, so a rejection on Monday is in time
    under: *dispute
    dispute: {due_date: 06-30}
    then: [06-21 rejected]
    expect: {reject_by: 06-20, deferral: rejected_in_time}
  - name: one on Tuesday is not
    under: *dispute
    dispute: {due_date: 06-30}
    then: [06-22 rejected]
    expect: {deferral: deferred, pay_by: 07-07}
  - name: a rejection counts from the decision
    under: *dispute
    dispute: {due_date: 02-20, received: 02-08}
    then: [02-11 rejected, 02-26 answered]
    expect: {deferral: rejected_in_time}
  - name: a certified billing system has neither protection
    under: {A: 4.5.1 and 8.1.7}
    dispute: {due_date: 06-30}
    expect: {bars_termination: false, deferral: closed_system}
  - name: a complaint is answered in 30 days
    under: {A: &answer Fgytv. 17/A (6), O: *answer, S: *answer, V: 6.2.1, U: "6.3"}
    complaint: {}
    expect: {answer: 07-15}
