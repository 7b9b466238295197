# Settings that every role shares. docs/operations.md lists the others.
apiVersion: v1
kind: ConfigMap
metadata:
  name: netattack
data:
  # Add the name under which an ingress publishes the service.
  NetAttack__AllowedHosts: netattack,*.svc,*.svc.cluster.local
  NetAttack__Retention: ""
  NetAttack__Webhooks__AllowedHosts: ""
