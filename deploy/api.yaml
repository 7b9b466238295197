# Reads uploads, so its memory limits the size of a graph. Large uploads wait in /tmp.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: netattack-api
spec:
  replicas: 2
  selector:
    matchLabels: { app: netattack, role: api }
  template:
    metadata:
      labels: { app: netattack, role: api }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: api
          image: netattack:1.0.0
          ports:
            - { name: http, containerPort: 8080 }
          envFrom:
            - configMapRef: { name: netattack }
          env:
            - name: NetAttack__Role
              value: api
            - name: POD_NAMESPACE
              valueFrom:
                fieldRef: { fieldPath: metadata.namespace }
            # Other namespaces call it netattack.NAMESPACE.
            - name: NetAttack__AllowedHosts
              value: $(NetAttack__AllowedHosts),netattack.$(POD_NAMESPACE)
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: { name: netattack, key: postgres-password }
            - name: ConnectionStrings__Postgres
              value: Host=netattack-postgres;Database=netattack;Username=netattack;Password=$(POSTGRES_PASSWORD)
            - name: NetAttack__AdminKey
              valueFrom:
                secretKeyRef: { name: netattack, key: admin-key }
            - name: NetAttack__Webhooks__Secret
              valueFrom:
                secretKeyRef: { name: netattack, key: webhook-secret }
            - name: NetAttack__ApiKeys__default
              valueFrom:
                secretKeyRef: { name: netattack, key: api-key }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            timeoutSeconds: 5
          resources:
            requests: { cpu: 500m, memory: 4Gi }
            limits: { cpu: "2", memory: 4Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: 20Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: netattack
spec:
  selector: { app: netattack, role: api }
  ports:
    - { name: http, port: 80, targetPort: http }
