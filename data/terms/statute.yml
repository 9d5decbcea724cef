# The law that overrides a provider's terms, as public mirrors of the Acts gave it from August to October 2026.
# Eht.: Act C of 2003 on electronic communications. Fgytv.: Act CLV of 1997 on consumer protection. Ptk.: Civil Code.
# Decree 22/2020 NMHH is not here, as it could not be read: repair times and penalties are cited from the terms alone.
read_on: 2026-10-31
# Kept with each ticket. One of revision 1 had its penalty counted by release 0.1, so the desk shows any difference.
revision: 2

# An open-ended contract can be ended at any time with immediate effect; a contrary term is void.
immediate_termination: {source: "Eht. 134. § (1)"}
# Leaving a fixed term early takes this much notice at most, and only the discounts used can be reclaimed.
fixed_term_notice_days: {value: 8, source: "Eht. 134. § (15a)"}
# Notice for the last day of a fixed term can be given at any time before it.
term_end_notice: {source: "Eht. 134. § (14a)"}
# For this long after notice of a one-sided change, or of a refused relocation, the subscriber may leave at once.
terms_change_days: {value: 45, source: "Eht. 132. § (5)"}
relocation_refused_days: {value: 15, source: "Eht. 132. § (13)"}
# Someone entitled to leave a fixed term early owes only the discount on a device that they keep.
entitled_exit: {source: "Eht. 134. § (15)"}
# A shutdown on the provider's side of more hours than this in a calendar month gives that month's fee back.
shutdown_refund_hours: {value: 48, source: "Eht. 136. § (2)"}
# Suspension is granted on request; a cap on it may not be shorter than this.
suspension_cap_months: {value: 6, source: "Eht. 135. §"}

# A written, reasoned answer, with no extension.
complaint_answer_days: {value: 30, source: "Fgytv. 17/A. § (6)"}
complaint_acknowledgement: {source: "Fgytv. 17/A. § (6a)"}
complaint_record: {source: "Fgytv. 17/A. § (4)-(5)"}
complaint_retention_years: {value: 3, source: "Fgytv. 17/A. § (7)"}
fault_retention_years: {value: 1, source: "Eht. 141. §"}
# A rejection names the authority and the conciliation board, and says whether the provider submits to the board.
rejection_notice: {source: "Fgytv. 17/A. § (8)"}
# A dispute lodged before the due date and not rejected in this time defers the item, unless billing is certified closed.
dispute_rejection_days: {value: 5, source: "Eht. 138. § (3)-(5)"}
# Whenever it was lodged, a dispute bars termination for that debt until it is examined, with the same exception.
dispute_bar: {source: "Eht. 138. § (3), (5)"}
# What an upheld dispute finds overpaid comes back with interest.
dispute_refund: {source: "Eht. 138. § (6)"}

claim_lapse_years: {value: 1, source: "Eht. 143. §"}
authority_months: {value: 6, source: "Eht. 143. §"}
conciliation_binding_forints: {value: 250000, source: "Fgytv. 27. §, 32. §"}
# The starting day is not counted, and a last day that is a rest day moves to the next working day.
rest_day: {source: "Ptk. 8:3. §"}
