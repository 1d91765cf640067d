import type { PlaybookFile } from "../format";
import { GOVERNING_LAW } from "./general";

const CUSTOMER = ["Customer", "Client", "Buyer", "Purchaser"];
const SUPPLIER = ["Supplier", "Service Provider", "Provider", "Vendor", "Contractor", "Consultant"];

const CONFIDENTIALITY: PlaybookFile["rules"][number] = {
  id: "confidentiality",
  clause: "Confidentiality",
  position: "required",
  rationale: "Each side will learn how the other works.",
  comment: "We have added a mutual duty of confidence.",
  wording:
    "Each party shall keep confidential the non-public information that it receives from the other under {agreement}, and shall use it only for the purposes of {agreement}.",
};

export const SERVICES_CUSTOMER: PlaybookFile = {
  version: 1,
  name: "services-customer",
  roles: { us: CUSTOMER, them: SUPPLIER },
  rules: [
    {
      id: "exit",
      title: "Our right to terminate without cause",
      clause: "Termination For Convenience",
      subject: "us",
      position: "required",
      severity: "high",
      rationale: "Needs change, and poor service is hard to prove as a breach.",
      comment: "We need to be able to end the services on notice.",
      wording: "{us} may terminate {agreement} at any time without cause on 30 days' written notice to {them}.",
      fallbacks: [
        {
          wording:
            "After the first year, {us} may terminate {agreement} without cause on 90 days' written notice to {them}.",
        },
      ],
    },
    {
      id: "time-to-pay",
      term: "paymentTerm",
      position: "required",
      limit: { atLeast: "30 days" },
      rationale: "A shorter period puts us in default before an invoice is approved.",
      comment: "We need time to approve invoices.",
      wording: "{us} shall pay each undisputed invoice within 30 days after receiving it.",
      fallbacks: [{ limit: { atLeast: "21 days" } }],
    },
    {
      id: "renewal-term",
      term: "renewalTerm",
      position: "optional",
      limit: { atMost: "1 year" },
      rationale: "One missed notice should not bind us for years.",
      comment: "Renewals should be for a year at most.",
    },
    {
      id: "renewal-notice",
      term: "renewalNotice",
      position: "optional",
      limit: { atMost: "60 days" },
      severity: "low",
      rationale: "An early deadline passes before anyone has thought about renewal.",
      comment: "We would like to decide nearer the renewal date.",
      fallbacks: [{ limit: { atMost: "90 days" } }],
    },
    {
      id: "liability-cap",
      term: "liabilityCap",
      position: "optional",
      limit: { atLeast: "12 months" },
      severity: "high",
      rationale: "A cap below a year's fees leaves the cost of a failure with us.",
      comment: "The cap should be no lower than a year's fees.",
    },
    {
      id: "indemnity",
      title: "Their indemnity",
      clause: "Indemnity",
      subject: "them",
      position: "required",
      severity: "high",
      rationale: "Only the supplier can know whether its work infringes.",
      comment: "We ask for the usual cover against claims of infringement.",
      wording:
        "{them} shall defend and indemnify {us} against any claim that {Services} infringe a third party's intellectual property rights.",
    },
    {
      id: "warranty",
      title: "Their warranties",
      clause: "Warranties",
      subject: "them",
      position: "required",
      rationale: "Without a stated standard, poor work may be no breach.",
      comment: "We have added a standard of performance.",
      wording:
        "{them} warrants that it will perform {Services} with reasonable skill and care and in accordance with applicable law.",
    },
    {
      id: "ownership",
      clause: "Intellectual Property",
      position: "required",
      rationale: "If the contract is silent, the supplier usually owns what we paid for.",
      comment: "We should own what is made for us.",
      wording:
        "{them} hereby assigns to {us} all intellectual property rights in the work that it creates for {us} under {agreement}.",
      fallbacks: [
        {
          wording:
            "{them} grants {us} a perpetual, irrevocable, royalty-free licence to use, copy and modify the work that it creates for {us} under {agreement}.",
        },
      ],
    },
    {
      id: "data-protection",
      clause: "Data Protection",
      position: "required",
      rationale: "It matters if the supplier will handle personal data; the law may then require fuller terms.",
      comment: "We need terms for any personal data that you handle.",
      wording:
        "{them} shall process personal data received from {us} only on its instructions, shall keep that data secure, and shall report any breach of its security without undue delay.",
    },
    {
      id: "no-exclusivity",
      clause: "Exclusivity",
      position: "forbidden",
      rationale: "We keep the freedom to use other suppliers. Exclusivity in our favour is no objection.",
      comment: "We cannot agree to buy from one supplier only.",
    },
    {
      id: "no-minimum",
      clause: "Minimum Commitment",
      subject: "us",
      position: "forbidden",
      rationale: "We pay for what we use.",
      comment: "We cannot commit to a minimum.",
    },
    CONFIDENTIALITY,
    GOVERNING_LAW,
  ],
};

export const SERVICES_SUPPLIER: PlaybookFile = {
  version: 1,
  name: "services-supplier",
  roles: { us: SUPPLIER, them: CUSTOMER },
  rules: [
    {
      id: "liability-cap",
      term: "liabilityCap",
      position: "required",
      limit: { atMost: "12 months" },
      severity: "high",
      rationale: "The price does not pay for unlimited risk. Check that the cap protects us and not only them.",
      comment: "Our liability needs a limit in proportion to the fees.",
      wording:
        "Except for liability that the law does not allow to be limited, the total liability of {us} under {agreement} shall not exceed the amounts paid or payable under it in the 12 months before the claim arose.",
      fallbacks: [
        {
          limit: { atMost: "24 months" },
          wording:
            "Except for liability that the law does not allow to be limited, the total liability of {us} under {agreement} shall not exceed the amounts paid or payable under it in the 24 months before the claim arose.",
        },
      ],
    },
    {
      id: "time-to-pay",
      term: "paymentTerm",
      position: "required",
      limit: { atMost: "30 days" },
      severity: "high",
      rationale: "We pay our people monthly, and do not finance customers.",
      comment: "Our prices assume prompt payment.",
      wording: "{them} shall pay each invoice within 30 days after its date.",
      fallbacks: [
        { limit: { atMost: "45 days" }, wording: "{them} shall pay each invoice within 45 days after its date." },
      ],
    },
    {
      id: "termination-notice",
      term: "terminationNotice",
      position: "optional",
      limit: { atLeast: "60 days" },
      rationale: "We need time to move people to other work.",
      comment: "We need more notice to wind the work down.",
      fallbacks: [{ limit: { atLeast: "30 days" } }],
    },
    {
      id: "own-materials",
      clause: "Intellectual Property",
      position: "required",
      rationale: "We use the same tools and methods for every customer.",
      comment: "This confirms that our existing materials stay ours.",
      wording:
        "{us} retains all intellectual property rights in the materials, tools and methods that it had before {agreement} or develops apart from it.",
    },
    {
      id: "no-non-compete",
      clause: "Non-Compete",
      subject: "us",
      position: "forbidden",
      severity: "high",
      rationale: "We serve others in the same industry.",
      comment: "We cannot agree to turn other customers away. The duty of confidence protects you.",
    },
    {
      id: "no-best-price",
      clause: "Most Favored Nation",
      position: "forbidden",
      severity: "high",
      rationale: "It ties every future deal to this one, and is hard to police.",
      comment: "Each engagement is priced on its own terms. Please remove this.",
    },
    {
      id: "no-liquidated-damages",
      clause: "Liquidated Damages",
      subject: "us",
      position: "forbidden",
      rationale: "A fixed sum is owed even when no loss was suffered.",
      comment: "Damages should follow the loss that is proved.",
    },
    {
      id: "force-majeure",
      clause: "Force Majeure",
      position: "required",
      severity: "low",
      rationale: "The general law excuses very little.",
      comment: "We have added the usual relief for events beyond either party's control.",
      wording:
        "Neither party is liable for a delay or failure to perform, other than a failure to pay, that is caused by events beyond its reasonable control.",
    },
    CONFIDENTIALITY,
    GOVERNING_LAW,
  ],
};
