version: "3.1"

# The gateway ends a session after a long silence, for both engines.
session_config: {session_expiration_time: 0, carry_over_slots_to_new_session: false}

intents:
  - fault_report
  - complaint
  - billing_dispute
  - suspension_request
  - termination
  - relocation_request
  - transfer_request
  - package_change
  - reconnection_request
  - other_request
  - ask_human
  - ask_ticket_status
  - ask_fault_deadline
  - ask_complaint_deadline
  - ask_fees
  - ask_penalty
  - ask_suspension_terms
  - ask_termination_terms
  - ask_office
  - ask_escalation
  - ask_customer_id
  - ask_bot
  - greet
  - goodbye
  - thanks
  - affirm
  - deny
  - cancel
  - all_fine
  - dont_know
  - correct
  - inform
  - english
  - out_of_scope
  - nlu_fallback

# Those that the NLU finds, and those that buttons carry.
entities:
  - name
  - customer_id
  - address
  - settlement
  - county
  - phone
  - email
  - amount
  - invoice
  - ticket_number
  - date
  - start_date
  - end_date
  - due_date
  - invalid_date
  - months
  - days
  - days_ago
  - matter
  - service
  - severity
  - contract_type
  - ground
  - correction
  - more

# Questions are asked in this order.
forms:
  fault_form:
    required_slots: [description, service, severity, name, customer_id, address, contact, confirm]
  complaint_form:
    required_slots: [description, name, customer_id, address, contact, confirm]
  billing_form:
    required_slots: [description, invoice, amount, due_date, name, customer_id, address, contact, confirm]
  suspension_form:
    required_slots: [start_date, months, name, customer_id, address, contact, confirm]
  termination_form:
    required_slots: [contract_type, ground, ground_date, end_date, name, customer_id, address, contact, confirm]
  request_form:
    required_slots: [description, start_date, name, customer_id, address, new_address, new_holder, contact, confirm]
  callback_form:
    required_slots: [contact]
  status_form:
    required_slots: [ticket_number, proof]
  estimate_form:
    required_slots: [monthly_fee, days, severity]
  board_form:
    required_slots: [county]

slots:
  dialogue: {type: any, mappings: [{type: custom}]}  # the whole state: actions/state.py
  prompt: {type: any, mappings: [{type: custom}]}  # the open form's question, which its action_ask_… puts
  read: {type: any, mappings: [{type: custom}]}  # the message that an action has already read

  # What a form can ask for. The answers are kept in `dialogue`.
  description: {type: any, mappings: [{type: custom}]}
  service: {type: any, mappings: [{type: custom}]}
  severity: {type: any, mappings: [{type: custom}]}
  name: {type: any, mappings: [{type: custom}]}
  customer_id: {type: any, mappings: [{type: custom}]}
  address: {type: any, mappings: [{type: custom}]}
  contact: {type: any, mappings: [{type: custom}]}
  confirm: {type: any, mappings: [{type: custom}]}
  invoice: {type: any, mappings: [{type: custom}]}
  amount: {type: any, mappings: [{type: custom}]}
  due_date: {type: any, mappings: [{type: custom}]}
  start_date: {type: any, mappings: [{type: custom}]}
  months: {type: any, mappings: [{type: custom}]}
  contract_type: {type: any, mappings: [{type: custom}]}
  ground: {type: any, mappings: [{type: custom}]}
  ground_date: {type: any, mappings: [{type: custom}]}
  end_date: {type: any, mappings: [{type: custom}]}
  new_address: {type: any, mappings: [{type: custom}]}
  new_holder: {type: any, mappings: [{type: custom}]}
  ticket_number: {type: any, mappings: [{type: custom}]}
  proof: {type: any, mappings: [{type: custom}]}
  monthly_fee: {type: any, mappings: [{type: custom}]}
  days: {type: any, mappings: [{type: custom}]}
  county: {type: any, mappings: [{type: custom}]}
  settlement: {type: any, mappings: [{type: custom}]}
  correction: {type: any, mappings: [{type: custom}]}

actions:
  - action_finish
  - validate_fault_form
  - validate_complaint_form
  - validate_billing_form
  - validate_suspension_form
  - validate_termination_form
  - validate_request_form
  - validate_callback_form
  - validate_status_form
  - validate_estimate_form
  - validate_board_form
  - action_ask_description
  - action_ask_service
  - action_ask_severity
  - action_ask_name
  - action_ask_customer_id
  - action_ask_address
  - action_ask_contact
  - action_ask_confirm
  - action_ask_invoice
  - action_ask_amount
  - action_ask_due_date
  - action_ask_start_date
  - action_ask_months
  - action_ask_contract_type
  - action_ask_ground
  - action_ask_ground_date
  - action_ask_end_date
  - action_ask_new_address
  - action_ask_new_holder
  - action_ask_ticket_number
  - action_ask_proof
  - action_ask_monthly_fee
  - action_ask_days
  - action_ask_county
  - action_ask_settlement
  - action_ask_correction
  - action_reply_ask_fault_deadline
  - action_reply_ask_complaint_deadline
  - action_reply_ask_fees
  - action_reply_ask_penalty
  - action_reply_ask_suspension_terms
  - action_reply_ask_termination_terms
  - action_reply_ask_office
  - action_reply_ask_escalation
  - action_reply_ask_customer_id
  - action_reply_ask_bot
  - action_reply_greet
  - action_reply_goodbye
  - action_reply_thanks
  - action_reply_affirm
  - action_reply_deny
  - action_reply_cancel
  - action_reply_all_fine
  - action_reply_dont_know
  - action_reply_correct
  - action_reply_inform
  - action_reply_english
  - action_reply_out_of_scope
  - action_reply_nlu_fallback
